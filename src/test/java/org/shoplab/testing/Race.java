package org.shoplab.testing;

import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Makes requests overlap for certain, where merely sending them together would seldom do so. */
public final class Race {
    private Race() {}

    /** Holds up writes to a table, starts each request once the one before is waiting for a lock, and then lets all go. */
    @SafeVarargs
    public static List<Integer> statuses(String table, Supplier<Response>... requests) {
        Sql.awaitIdleWorkers();
        List<CompletableFuture<Response>> started = new ArrayList<>();
        try (Connection connection = Sql.connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table " + table + " in share mode");
            for (Supplier<Response> request : requests) {
                started.add(CompletableFuture.supplyAsync(request, work -> new Thread(work).start()));
                await().atMost(Site.PATIENCE)
                        .until(() -> waiting()
                                >= started.stream()
                                        .filter(answer -> !answer.isDone())
                                        .count());
            }
            connection.rollback();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
        return started.stream().map(answer -> answer.join().statusCode()).toList();
    }

    private static int waiting() {
        return Integer.parseInt(Sql.run("select count(*) from pg_locks where not granted"));
    }
}
