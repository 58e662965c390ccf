package org.shoplab.lab.scenarios;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.ws.rs.NotFoundException;
import java.util.Map;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;
import org.shoplab.lab.memory.RequestHeap;
import org.shoplab.lab.shops.StoredShop;

/** A scenario for one shop. */
@Entity
@Table(name = "scenarios")
public class StoredScenario extends Item {
    private static final String NAME = "the stored scenario";
    private static final int BYTES_FOR_A_CHARACTER = 3;

    /** Each cell holds them all, and the form has a row for each. */
    private static final int MOST_CONDITIONS = 500;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public StoredShop shop;

    /** Absent if it follows the latest. */
    public @Nullable Integer shopVersion;

    @Basic(fetch = FetchType.LAZY)
    public String document;

    /** The document with its plans named but empty. */
    @Formula("scenario_outline(document)")
    public String outline;

    @Override
    public Kind kind() {
        return Kind.SCENARIO;
    }

    /** Archiving a shop puts its scenarios away with it. */
    @Override
    public void checkInUse() {
        shop.checkInUse();
        super.checkInUse();
    }

    void write(Pinned content) {
        int conditions = content.scenario().conditions().factors().size();
        if (conditions > MOST_CONDITIONS) {
            throw new InputException(
                    "the scenario sets %s, and the lab's limit is %s. To change that many groups, make a variant of the shop."
                            .formatted(Words.count(conditions, "condition"), MOST_CONDITIONS));
        }
        name = content.scenario().name();
        document = ScenarioDocument.write(content.scenario());
        outline = document;
        shopVersion = content.shopVersion() == null ? null : Math.toIntExact(content.shopVersion());
    }

    public SavedScenario read() {
        SavedScenario outlined = readOutline();
        return outlined.scenario().plans().isEmpty()
                ? outlined
                : saved(readDocument("select document from StoredScenario where id = ?1", id, NAME));
    }

    /** For a list. Its plans are empty, so it cannot be run. */
    SavedScenario readOutline() {
        return saved(ScenarioDocument.read(new TextFile(NAME, outline)));
    }

    /** By a query for one id, so that no entity keeps the text. In a request, it waits until the heap has room. */
    public static Scenario readDocument(String query, long id, String name) {
        String text = Panache.getEntityManager()
                .createQuery(query, String.class)
                .setParameter(1, id)
                .getSingleResultOrNull();
        if (text == null) {
            throw new NotFoundException();
        }
        RequestHeap.reserve(Map.of(name + " " + id, (long) BYTES_FOR_A_CHARACTER * text.length()));
        return ScenarioDocument.read(new TextFile(name, text));
    }

    private SavedScenario saved(Scenario scenario) {
        return new SavedScenario(
                about(),
                shop.id,
                shop.name,
                shop.archived,
                shopVersion == null ? null : Long.valueOf(shopVersion),
                scenario);
    }
}
