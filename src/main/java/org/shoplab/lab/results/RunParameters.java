package org.shoplab.lab.results;

import static java.util.Objects.requireNonNullElse;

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
        @RestQuery @DefaultValue("1") int along,
        @RestQuery @DefaultValue("2") int across,
        @RestQuery @Nullable Integer policy,
        @RestQuery @Nullable String threshold,
        @RestQuery int page,
        @RestQuery int jobs,
        @RestQuery int cells,
        @RestQuery int values,
        @RestQuery int groups,
        @RestQuery int crews) {

    RunView view(FinishedRun finished) {
        Experiment experiment = finished.results().experiment();
        int policies = experiment.scenario().policies().size();
        int axes = experiment.scenario().conditions().axes().size();
        int lines = Pages.position(along, Math.max(1, axes));
        int side = Pages.position(across, Math.max(2, axes));
        RunQuery query = new RunQuery(
                finished.url(),
                Pages.position(cell, experiment.cells().size()),
                Pages.measure(measure, experiment),
                Pages.position(baseline, policies),
                RunQuery.Sort.parse(sort, policies),
                lines,
                side != lines ? side : lines == 0 ? 1 : 0,
                policy == null ? null : Integer.valueOf(Pages.position(policy, policies)),
                requireNonNullElse(threshold, ""));
        return new RunView(finished, query, this);
    }
}
