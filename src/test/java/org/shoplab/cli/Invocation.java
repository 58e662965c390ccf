package org.shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.shoplab.testing.Fixtures;
import picocli.CommandLine.Command;

/** One run of the command line, in this process. */
public record Invocation(int status, String out, String err) {
    @Command(name = "serve")
    private static final class NoServer implements Callable<Integer> {
        @Override
        public Integer call() {
            return SERVED;
        }
    }

    static final int SERVED = 77;

    public static Invocation of(Object... arguments) {
        return run(false, arguments);
    }

    /** The result document with every replication, which a run of the example plant in the lab must equal. */
    public static String resultOfTheExample(int replications, String policies) {
        return of(
                        "simulate",
                        Fixtures.REPORT_PLANT,
                        "--policies=" + policies,
                        "--replications=" + replications,
                        "--format=json",
                        "--detail=replications")
                .out();
    }

    static Invocation run(boolean onTerminal, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(out, new PrintWriter(err), onTerminal);
        int status = ShoplabCommand.execute(
                terminal,
                List.of(new NoServer()),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    JsonNode json() {
        assertThat(status).as(err).isZero();
        return Fixtures.json(out);
    }
}
