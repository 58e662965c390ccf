package org.shoplab.lab.results;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.formats.results.ResultSheets;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.web.Pages;

/** A run's downloads. */
final class ResultFiles {
    private ResultFiles() {}

    static Response results(FinishedRun finished, String format, String detail) {
        Detail level = Detail.parse(detail);
        FileFormat kind = FileFormat.parse(format);
        return Pages.download(
                titleOf(finished, detail),
                kind,
                bytes -> kind.write(
                        bytes,
                        text -> ResultDocument.write(finished.results(), level, text),
                        tables -> ResultSheets.write(finished.results(), level, tables)));
    }

    /** Every policy's schedule in one replication. */
    static Response schedule(Replay replay, String format) {
        FileFormat kind = Words.choose("format", format, List.of(FileFormat.CSV, FileFormat.XLSX), FileFormat::key);
        List<Schedule> schedules = replay.schedules();
        return Pages.download(
                titleOf(replay.finished(), "cell %s replication %s".formatted(replay.cellNumber(), replay.number())),
                kind,
                bytes -> kind.writeTables(
                        bytes,
                        tables -> ResultSheets.writeSchedules(
                                replay.finished().results().experiment(), replay.number(), schedules, tables)));
    }

    private static String titleOf(FinishedRun finished, String part) {
        return "%s run %s %s".formatted(finished.run().name(), finished.run().id(), part);
    }
}
