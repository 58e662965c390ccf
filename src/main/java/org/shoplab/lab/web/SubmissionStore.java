package org.shoplab.lab.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.shoplab.lab.credentials.Encryption;
import org.shoplab.lab.credentials.Secrets;

/**
 * The forms that any process is carrying out or has lately answered, by their {@link FormDigest}. A claim is a row with
 * a lease and not a lock, since a lock would take a second connection for each request.
 */
@ApplicationScoped
class SubmissionStore {
    private static final Logger LOG = Logger.getLogger(SubmissionStore.class);

    /** A claim ends this long after its process has died, so that the form can be sent again. */
    private static final String LEASE = "now() + interval '20 seconds'";

    private static final int RENEWAL_SECONDS = 5;
    private static final int POLL_MILLISECONDS = 50;

    private final DataSource database;
    private final ScheduledExecutorService renewals =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "form-leases"));

    SubmissionStore(DataSource database) {
        this.database = database;
    }

    /** The right to carry a form out. */
    final class Claim {
        private final String digest;
        private final Future<?> renewal;

        private Claim(String digest) {
            this.digest = digest;
            renewal = renewals.scheduleWithFixedDelay(this::renew, RENEWAL_SECONDS, RENEWAL_SECONDS, SECONDS);
        }

        private void renew() {
            attempt("update form_submissions set expires_at = " + LEASE + " where id = ? and answer is null", id());
        }

        void keep(FormAnswer answer) {
            attempt(
                    "update form_submissions set answer = ?, expires_at = now() + interval '1 hour' where id = ?",
                    Encryption.encrypt(digest, answer.write()),
                    id());
            abandon();
            attempt("delete from form_submissions where id in"
                    + " (select id from form_submissions where expires_at < now() for update skip locked)");
        }

        /** For a form that changed nothing. */
        void release() {
            attempt("delete from form_submissions where id = ? and answer is null", id());
            abandon();
        }

        /** Lets the lease run out. */
        void abandon() {
            renewal.cancel(false);
        }

        private String id() {
            return Secrets.hash(digest);
        }
    }

    /** Absent if another request has claimed or answered the form. */
    Optional<Claim> claim(String digest) {
        String sql = "insert into form_submissions (id, expires_at) values (?, " + LEASE + ") on conflict (id)"
                + " do update set answer = null, expires_at = excluded.expires_at where form_submissions.expires_at <= now()";
        try {
            return update(sql, Secrets.hash(digest)) == 1 ? Optional.of(new Claim(digest)) : Optional.empty();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Waits while another request is carrying the form out. Absent if none has acted on it. */
    Optional<FormAnswer> awaitAnswer(String digest) {
        try {
            while (true) {
                try (Connection connection = database.getConnection();
                        PreparedStatement query = connection.prepareStatement(
                                "select answer from form_submissions where id = ? and expires_at > now()")) {
                    query.setString(1, Secrets.hash(digest));
                    try (ResultSet row = query.executeQuery()) {
                        if (!row.next()) {
                            return Optional.empty();
                        }
                        byte[] answer = row.getBytes(1);
                        if (answer != null) {
                            return Optional.of(FormAnswer.read(Encryption.decrypt(digest, answer)));
                        }
                    }
                }
                Thread.sleep(POLL_MILLISECONDS);
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
    }

    /** A failure here must not take the place of the form's own answer. */
    private void attempt(String sql, Object... parameters) {
        try {
            update(sql, parameters);
        } catch (SQLException failure) {
            LOG.warnf("The record of a sent form could not be updated: %s", failure.getMessage());
        }
    }

    private int update(String sql, Object... parameters) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < parameters.length; index++) {
                statement.setObject(index + 1, parameters[index]);
            }
            return statement.executeUpdate();
        }
    }

    @PreDestroy
    void stop() {
        renewals.shutdownNow();
    }
}
