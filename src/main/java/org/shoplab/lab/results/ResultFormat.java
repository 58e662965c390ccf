package org.shoplab.lab.results;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultCsv;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.lab.platform.Keyed;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.web.Pages;

/** The two kinds of file that hold a run's results. */
enum ResultFormat implements Keyed {
    JSON,
    CSV;

    static ResultFormat parse(String key) {
        return Keyed.parse("format", key, List.of(values()));
    }

    Response download(FinishedRun finished, String detail) {
        Detail level = Detail.parse(detail);
        String name = "%s run %s %s.%s"
                .formatted(finished.run().name(), finished.run().id(), detail, key());
        return this == JSON
                ? Pages.download(name, Pages.JSON, out -> ResultDocument.write(finished.results(), level, out))
                : Pages.download(name, Pages.CSV, out -> ResultCsv.write(finished.results(), level, out));
    }
}
