package org.shoplab.lab.results;

import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.web.Pages;

/** What the URL of a run's results asks for, before it has been checked against the run. */
public record RunParameters(
        @RestQuery @DefaultValue("1") int cell,
        @RestQuery @Nullable String measure,
        @RestQuery @DefaultValue("1") int baseline,
        @RestQuery @DefaultValue("number") String sort,
        @RestQuery int page) {

    RunView view(FinishedRun finished) {
        Experiment experiment = finished.results().experiment();
        int policies = experiment.scenario().policies().size();
        RunQuery query = new RunQuery(
                finished.url(),
                Pages.position(cell, experiment.cells().size()),
                RunQuery.measure(measure, experiment.shop()),
                Pages.position(baseline, policies),
                RunQuery.Sort.parse(sort, policies));
        return new RunView(finished, query, page);
    }
}
