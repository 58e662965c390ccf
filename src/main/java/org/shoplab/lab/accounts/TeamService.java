package org.shoplab.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** The lab has no logins, so everyone works in its one team. Every query is still limited to that team. */
@ApplicationScoped
@Transactional
public class TeamService {
    private final EntityManager entities;

    TeamService(EntityManager entities) {
        this.entities = entities;
    }

    /** Creates the team in a new database, and says whether it did. Processes that start together take turns. */
    public boolean createFirstTeam() {
        entities.createNativeQuery("lock table teams in exclusive mode").executeUpdate();
        if (Team.count() > 0) {
            return false;
        }
        Team team = new Team();
        team.name = "My team";
        team.createdAt = Instant.now();
        team.persist();
        return true;
    }

    public long currentId() {
        return entities.createQuery("select min(id) from Team", Long.class).getSingleResult();
    }
}
