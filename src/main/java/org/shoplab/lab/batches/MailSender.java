package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.vertx.ext.mail.SMTPException;
import io.vertx.ext.mail.mailencoder.EmailAddress;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.lab.platform.MailSettings;

/** Hands one mail for one person to the mail server, and says why if that fails. */
@ApplicationScoped
class MailSender {
    private static final int LONGEST_REPLY = 300;

    /** It is final if another attempt could not go better. */
    record Failure(String reason, boolean isFinal) {}

    private final Mailer mailer;

    MailSender(Mailer mailer) {
        this.mailer = mailer;
    }

    Optional<Failure> send(String address, String subject, String text) {
        if (!isOneMailbox(address)) {
            return Optional.of(new Failure("Mail cannot be sent to an address of this form.", true));
        }
        try {
            mailer.send(Mail.withText(address, subject, text));
            return Optional.empty();
        } catch (RuntimeException failure) {
            return Optional.of(explain(failure));
        }
    }

    /** A stored address may be one that the library refuses, or takes for a name with another address in brackets. */
    private static boolean isOneMailbox(String address) {
        try {
            return new EmailAddress(address).getEmail().equals(address);
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static Failure explain(Throwable failure) {
        List<Throwable> causes =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
        Throwable root = causes.get(causes.size() - 1);
        String words =
                requireNonNullElse(root.getMessage(), "no answer in time").replaceAll("\\p{Cc}+", " ");
        String reply = words.substring(0, Math.min(words.length(), LONGEST_REPLY));
        if (causes.stream().anyMatch(CertificateException.class::isInstance)) {
            return new Failure(
                    "The mail server's certificate is not trusted (%s). Whoever runs the lab can name its file in %s."
                            .formatted(reply, MailSettings.CERTIFICATE),
                    false);
        }
        return root instanceof SMTPException refusal
                ? new Failure("The mail server refused it (%s).".formatted(reply), refusesTheMailbox(refusal))
                : new Failure("It could not be handed to the mail server (%s).".formatted(reply), false);
    }

    /** Other permanent refusals, such as of the login or of relaying, end when a setting is corrected. */
    private static boolean refusesTheMailbox(SMTPException refusal) {
        return refusal.isPermanent()
                && String.valueOf(refusal.getMessage()).startsWith("recipient")
                && refusal.getEnhancedStatus() != SMTPException.EnhancedStatus.OTHER_SECURITY;
    }
}
