package org.shoplab.lab.scenarios;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.lab.accounts.TeamService;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.shops.StoredShop;
import org.shoplab.lab.web.Listing;

/** Stores and finds the current team's scenarios. It stores none that its shop could not run. */
@ApplicationScoped
@Transactional
public class ScenarioService {
    private static final String OF_TEAM = "from StoredScenario s join fetch s.shop where s.teamId = ?1";

    private final TeamService teams;
    private final ShopService shops;
    private final EntityManager entities;

    ScenarioService(TeamService teams, ShopService shops, EntityManager entities) {
        this.teams = teams;
        this.shops = shops;
        this.entities = entities;
    }

    public long create(long shopId, Scenario scenario) {
        scenario.checkFits(shops.get(shopId).shop());
        StoredScenario stored = new StoredScenario();
        stored.teamId = teams.currentId();
        stored.shop = entities.getReference(StoredShop.class, shopId);
        stored.write(scenario);
        stored.createdAt = stored.updatedAt;
        stored.persist();
        return stored.id;
    }

    public void update(long id, Scenario scenario) {
        StoredScenario stored = find(id);
        scenario.checkFits(shops.get(stored.shop.id).shop());
        stored.write(scenario);
    }

    public SavedScenario get(long id) {
        return find(id).read();
    }

    /** The newest first, of one shop or of all. */
    public Listing<SavedScenario> list(@Nullable Long shopId, int page, int size) {
        String order = " order by s.id desc";
        PanacheQuery<StoredScenario> query = shopId == null
                ? StoredScenario.find(OF_TEAM + order, teams.currentId())
                : StoredScenario.find(OF_TEAM + " and s.shop.id = ?2" + order, teams.currentId(), shopId);
        return Listing.of(query, page, size).map(StoredScenario::read);
    }

    private StoredScenario find(long id) {
        return StoredScenario.<StoredScenario>find(OF_TEAM + " and s.id = ?2", teams.currentId(), id)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new);
    }
}
