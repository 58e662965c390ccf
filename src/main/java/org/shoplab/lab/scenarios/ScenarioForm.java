package org.shoplab.lab.scenarios;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Precision;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.ElapsedTime;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.Suggestion;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** A scenario as typed, with each error beside its field. */
public final class ScenarioForm {
    private static final Duration LONG_RUN = Duration.ofMinutes(20);

    private static final String PIN = "shopVersion";
    private static final int VERSIONS_OFFERED = 100;

    private final SavedShop saved;
    private final FormValues values;
    private final PolicyRows policies;
    private final ConditionFields conditions;
    private @Nullable Experiment experiment;

    private ScenarioForm(SavedShop saved, FormValues values, LongFunction<List<NamedPlan>> storedPlans) {
        this.saved = saved;
        this.values = values;
        policies = new PolicyRows(values, new OwnPlans(values, storedPlans));
        conditions = new ConditionFields(values, saved.shop());
    }

    /** The version that a submitted form is pinned to, which is the one to check it against. */
    static @Nullable Long pinIn(FormValues values) {
        return values.text(PIN).isEmpty() ? null : values.whole(PIN);
    }

    static ScenarioForm forNew(SavedShop shop) {
        return of(shop, Pinned.following(new FirstScenario(shop.shop()).scenario()), null);
    }

    static ScenarioForm of(SavedShop shop, SavedScenario stored) {
        return of(shop, stored.content(), stored);
    }

    private static ScenarioForm of(SavedShop shop, Pinned content, @Nullable SavedScenario stored) {
        Scenario scenario = content.scenario();
        ScenarioForm form = new ScenarioForm(shop, new FormValues(), id -> List.of());
        form.values.set(PIN, Objects.toString(content.shopVersion(), ""));
        form.values.set("name", scenario.name());
        form.values.set("replications", scenario.replications());
        form.values.set("seed", scenario.seed());
        form.values.set(
                "measure",
                Optional.ofNullable(scenario.measure()).map(Measure::key).orElse(""));
        form.values.set(
                "precision",
                Optional.ofNullable(scenario.precision()).map(Precision::text).orElse(""));
        Optional.ofNullable(stored).ifPresent(form.policies.plans()::takeFrom);
        scenario.policies().forEach(form.policies::add);
        form.conditions.fill(scenario.conditions());
        form.read();
        return form;
    }

    /** Takes a submitted form, and carries out its button to add a policy, a group or a crew if one was pressed. */
    static ScenarioForm submitted(SavedShop shop, FormValues submitted, LongFunction<List<NamedPlan>> storedPlans) {
        ScenarioForm form = new ScenarioForm(shop, submitted, storedPlans);
        form.values.all("add").forEach(kind -> form.policies.add(PolicySpec.parse(kind)));
        if (submitted.has("addGroup")) {
            form.conditions.groups().add();
        }
        if (submitted.has("addCrew")) {
            form.conditions.crews().add();
        }

        form.read();
        return form;
    }

    /** Takes a submitted form with the file of a plan. The plan is held against the shop as the first cell equips it. */
    static ScenarioForm withUpload(SavedShop shop, FormValues submitted, LongFunction<List<NamedPlan>> storedPlans) {
        ScenarioForm form = new ScenarioForm(shop, submitted, storedPlans);
        Shop equipped = form.conditions
                .read()
                .map(sweep -> sweep.cells().get(0).equip(shop.shop()))
                .orElse(shop.shop());
        form.policies.plans().upload(new Layout(equipped)).ifPresent(form.policies::addFollowerOf);
        form.read();
        return form;
    }

    private void read() {
        Shop shop = saved.shop();
        Optional<String> name = values.readName();
        Optional<Integer> replications = values.readNumber("replications", Scenario::parseReplications);
        Optional<Long> seed = values.readNumber("seed", Scenario::parseSeed);
        Optional<Measure> measure = values.readIfGiven("measure", Measure::parse);
        Optional<Precision> precision = values.readNumberIfGiven("precision", Precision::parse);
        List<PolicySpec> chosen = policies.read();
        Optional<Sweep> sweep = conditions.read();
        sweep.ifPresent(valid -> policies.checkFit(chosen, valid, shop));
        if (!values.hasErrors()) {
            Scenario scenario = new Scenario(
                    name.orElseThrow(),
                    replications.orElseThrow(),
                    seed.orElseThrow(),
                    chosen,
                    policies.plans().usedBy(chosen),
                    sweep.orElseThrow(),
                    measure.orElse(null),
                    precision.orElse(null));
            // All that can still be wrong is the size of the whole.
            experiment = values.check("replications", () -> new Experiment(shop, scenario))
                    .orElse(null);
        }
    }

    /** Absent while there are errors. */
    public @Nullable Experiment experiment() {
        return experiment;
    }

    /** Of a form that has no errors, as are the next two. */
    public String time() {
        return ElapsedTime.spoken(requireNonNull(experiment).roughTime());
    }

    public String storage() {
        return Figures.bytes((double) requireNonNull(experiment).roughBytes());
    }

    public boolean isLong() {
        return requireNonNull(experiment).roughTime().compareTo(LONG_RUN) > 0;
    }

    public String firstError() {
        return values.firstError().orElse("");
    }

    /** Of a form that has no errors. */
    Pinned content() {
        return new Pinned(requireNonNull(experiment).scenario(), pinIn(values));
    }

    /** Why a form with no errors in its fields was still not saved. */
    public @Nullable String refusal() {
        return values.error(FormValues.WHOLE);
    }

    /** Where the stored scenario differs from what is typed. */
    public List<Difference> differencesFrom(SavedScenario stored) {
        return Difference.between(stored.content(), content());
    }

    public Field version(SavedScenario stored) {
        return values.versionField(stored.about().version());
    }

    public SavedShop saved() {
        return saved;
    }

    public String suggestion() {
        return Suggestion.noteFor(saved.shop());
    }

    public String policySuggestion() {
        return new FirstScenario(saved.shop()).noteOnPolicies();
    }

    public Field name() {
        return values.field("name", "Name", "Runs are listed under it.");
    }

    public Field shopVersion() {
        int latest = saved.about().version();
        Stream<Field.Choice> pins = Stream.concat(
                        LongStream.iterate(latest, number -> number > 0, number -> number - 1)
                                .limit(VERSIONS_OFFERED)
                                .boxed(),
                        Stream.ofNullable(pinIn(values)))
                .distinct()
                .map(number -> new Field.Choice(Long.toString(number), "Pinned to version " + number));
        return values.field(PIN, "Shop version", "A pinned scenario does not see later changes to the shop.")
                .choosing(Stream.concat(
                                Stream.of(new Field.Choice("", "Always the latest (now %s)".formatted(latest))), pins)
                        .toList());
    }

    public Field replications() {
        return values.field(
                "replications",
                "Replications",
                "How often to play each cell with fresh luck. Four times as many halve the error bars.");
    }

    public Field precision() {
        return values.field(
                "precision",
                "Run until precise (optional)",
                "Stops once every difference is known to within this, such as 5 or 2%. The replications are then the cap.");
    }

    public Field measure() {
        return values.field(
                        "measure",
                        "Judge by",
                        "What the verdict and the precision go by. The results show the others too.")
                .choosing(Stream.concat(
                                Stream.of(new Field.Choice(
                                        "",
                                        "Default (%s)"
                                                .formatted(Measure.objectiveOf(saved.shop())
                                                        .label()))),
                                Stream.of(Measure.values())
                                        .map(measure ->
                                                new Field.Choice(measure.key(), Words.capitalised(measure.label()))))
                        .toList());
    }

    public Field seed() {
        return values.field("seed", "Seed", "The same seed gives the same luck, for every policy and in every run.");
    }

    public PolicyRows policies() {
        return policies;
    }

    public ConditionFields conditions() {
        return conditions;
    }
}
