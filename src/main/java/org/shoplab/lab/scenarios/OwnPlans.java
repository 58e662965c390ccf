package org.shoplab.lab.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.plans.PlanFile;
import org.shoplab.formats.text.UserFile;
import org.shoplab.lab.memory.RequestHeap;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Uploads;

/** The user's own plans in a scenario form. They travel in hidden fields, so nothing is stored before the scenario is saved. */
public final class OwnPlans {
    private static final String UPLOAD = "planFile";
    private static final String FIELD = "ownPlans";

    /** The server limits the length of a field. */
    private static final int LONGEST_PIECE = 60_000;

    /** More would make the page too large. One plan of the largest shop fits. */
    private static final int MOST_PIECES = 20;

    /** Roughly. */
    private static final int TIMES_COMPRESSED = 10;

    /** In place of plans that are too large to travel, before the id of the scenario that has them. */
    private static final String STORED = "scenario:";

    private List<NamedPlan> plans;
    /** The values of the hidden fields. */
    private List<String> pieces;

    private String news = "";
    private @Nullable String refusal;

    /** Takes a way to the plans of a stored scenario, by its id. */
    OwnPlans(FormValues values, LongFunction<List<NamedPlan>> stored) {
        pieces = values.all(FIELD);
        String whole = String.join("", pieces);
        plans = whole.startsWith(STORED)
                ? stored.apply(Numbers.parseWhole("the scenario", whole.substring(STORED.length())))
                : whole.isEmpty() ? List.of() : decode(whole);
    }

    private static List<NamedPlan> decode(String encoded) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(encoded)))) {
            RequestHeap.reserveForInput((long) TIMES_COMPRESSED * encoded.length());
            return new String(in.readNBytes(UserFile.MOST_BYTES), UTF_8)
                    .lines()
                    .map(line -> PlanDocument.readNamed(JsonReader.parse(line)))
                    .toList();
        } catch (IllegalArgumentException | IOException garbled) {
            throw new InputException("the form's plans are damaged. Load the page again.");
        }
    }

    /** Absent if they are too large. */
    private static Optional<List<String>> encode(List<NamedPlan> plans) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long length = 0;
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            for (NamedPlan plan : plans) {
                byte[] line = (PlanDocument.write(plan).replace("\n", "") + "\n").getBytes(UTF_8);
                length += line.length;
                out.write(line);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        String encoded = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
        return length > UserFile.MOST_BYTES || encoded.length() > MOST_PIECES * LONGEST_PIECE
                ? Optional.empty()
                : Optional.of(IntStream.iterate(0, from -> from < encoded.length(), from -> from + LONGEST_PIECE)
                        .mapToObj(from -> encoded.substring(from, Math.min(encoded.length(), from + LONGEST_PIECE)))
                        .toList());
    }

    void takeFrom(SavedScenario stored) {
        plans = stored.scenario().plans();
        pieces = plans.isEmpty() ? List.of() : encode(plans).orElse(List.of(STORED + stored.id()));
    }

    /** Takes the uploaded file, in place of any plan of the same name. Absent if it is refused. */
    Optional<NamedPlan> upload(Layout layout) {
        List<NamedPlan> before = plans;
        try {
            NamedPlan plan = Uploads.read(UPLOAD, files -> PlanFile.readNamed(onlyOf(files), layout));
            plans = Stream.concat(plans.stream().filter(other -> !other.name().equals(plan.name())), Stream.of(plan))
                    .toList();
            pieces = encode(plans)
                    .orElseThrow(() -> new InputException(
                            "the plans are too large for this form. Use the API or the command line."));
            news = "The plan %s %s. It can be the starting plan of plan, bc and wc."
                    .formatted(
                            Words.quoted(plan.name()),
                            plans.size() > before.size() ? "is added" : "replaces the earlier one");
            return Optional.of(plan);
        } catch (InputException fault) {
            plans = before;
            refusal = fault.sentence();
            return Optional.empty();
        }
    }

    private static UserFile onlyOf(List<UserFile> files) {
        if (files.size() != 1) {
            throw new InputException("a plan comes in one file. Choose one.");
        }
        return files.get(0);
    }

    /** Only these are saved. */
    List<NamedPlan> usedBy(List<PolicySpec> policies) {
        return plans.stream()
                .filter(plan -> StartingPlan.startsAny(plan, policies))
                .toList();
    }

    List<String> names() {
        return plans.stream().map(NamedPlan::name).toList();
    }

    public List<String> fields() {
        return pieces;
    }

    /** What an upload has just done, or empty. */
    public String news() {
        return news;
    }

    public @Nullable String refusal() {
        return refusal;
    }
}
