package org.shoplab.lab.results;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.formats.plans.DispatchList;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.formats.results.ResultSheets;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.web.Pages;

/** A run's downloads. */
final class ResultFiles {
    private ResultFiles() {}

    static Response results(FinishedRun finished, String format, String detail) {
        Detail level = Detail.parse(detail);
        FileFormat kind = FileFormat.parse(format);
        if (level == Detail.REPLICATIONS || level == Detail.OPERATIONS) {
            finished.results().checkHasDetail();
        }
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

    /** The plan that a policy started from. The numbers count from 1. */
    static Response plan(FinishedRun finished, int cellNumber, int policyNumber, String format) {
        Experiment experiment = finished.results().experiment();
        int cell = Pages.position(cellNumber, experiment.cells().size());
        List<PolicySpec> policies = experiment.scenario().policies();
        PolicySpec policy = policies.get(Pages.position(policyNumber, policies.size()));
        if (!StartingPlan.isUsedBy(policy)) {
            throw new Refusal(Status.NOT_FOUND, "The policy %s follows no plan.".formatted(policy.label()));
        }
        FileFormat kind = FileFormat.parse(format);
        PolicyContext context = experiment.cell(cell).context(finished.results().prepared(cell));
        DispatchList list =
                new DispatchList(policy.label(), context.model(), StartingPlan.of(policy, context, StopSignal.NEVER));
        return Pages.download(
                "Run %s cell %s plan %s".formatted(finished.run().id(), cellNumber, policyNumber),
                kind,
                bytes -> list.write(kind, bytes));
    }

    private static String titleOf(FinishedRun finished, String part) {
        return "%s run %s %s".formatted(finished.run().name(), finished.run().id(), part);
    }
}
