package org.shoplab.lab.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.plans.PlanFile;
import org.shoplab.formats.text.UserFile;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Uploads;

/** The user's own plans in a scenario form. They travel in hidden fields, so nothing is stored before the scenario is saved. */
public final class OwnPlans {
    private static final String UPLOAD = "planFile";
    private static final String FIELD = "ownPlans";

    /** The server limits the length of a field. */
    private static final int LONGEST_PIECE = 60_000;

    /** A larger plan would need more fields than the server takes. */
    private static final int MOST_PIECES = 200;

    private List<NamedPlan> plans;
    private String news = "";
    private @Nullable String refusal;

    OwnPlans(FormValues values) {
        plans = decode(String.join("", values.all(FIELD)));
    }

    private static List<NamedPlan> decode(String encoded) {
        try {
            return new String(Base64.getUrlDecoder().decode(encoded), UTF_8)
                    .lines()
                    .map(line -> PlanDocument.readNamed(JsonReader.parse(line)))
                    .toList();
        } catch (IllegalArgumentException garbled) {
            throw new InputException("the form's plans are damaged. Load the page again.");
        }
    }

    void set(List<NamedPlan> others) {
        plans = others;
    }

    /** Takes the uploaded file, in place of any plan of the same name. Absent if it is refused. */
    Optional<NamedPlan> upload(Layout layout) {
        List<NamedPlan> before = plans;
        try {
            NamedPlan plan = Uploads.read(UPLOAD, files -> PlanFile.readNamed(onlyOf(files), layout));
            plans = Stream.concat(plans.stream().filter(other -> !other.name().equals(plan.name())), Stream.of(plan))
                    .toList();
            if (fields().size() > MOST_PIECES) {
                throw new InputException("the plans are too large for this form. Use the API or the command line.");
            }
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

    /** The values of the hidden fields. */
    public List<String> fields() {
        String documents = plans.stream()
                .map(plan -> PlanDocument.write(plan).replace("\n", ""))
                .collect(joining("\n"));
        String encoded = Base64.getUrlEncoder().withoutPadding().encodeToString(documents.getBytes(UTF_8));
        return IntStream.iterate(0, from -> from < encoded.length(), from -> from + LONGEST_PIECE)
                .mapToObj(from -> encoded.substring(from, Math.min(encoded.length(), from + LONGEST_PIECE)))
                .toList();
    }

    /** What an upload has just done, or empty. */
    public String news() {
        return news;
    }

    public @Nullable String refusal() {
        return refusal;
    }
}
