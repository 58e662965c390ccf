package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;

/** The lab's living worker processes, and how many threads they have. */
@ApplicationScoped
@Transactional
class WorkerRoster {
    private static final String IS_ALIVE = "seen_at > now() - interval '10 seconds'";

    private final EntityManager entities;

    WorkerRoster(EntityManager entities) {
        this.entities = entities;
    }

    int threads() {
        Object sum = entities.createNativeQuery("select coalesce(sum(threads), 0) from workers where " + IS_ALIVE)
                .getSingleResult();
        return ((Number) sum).intValue();
    }

    void renew(String worker, int threads) {
        entities.createNativeQuery("insert into workers values (?1, ?2, now())"
                        + " on conflict (name) do update set seen_at = now()")
                .setParameter(1, worker)
                .setParameter(2, threads)
                .executeUpdate();
    }

    void removeTheDead() {
        entities.createNativeQuery("delete from workers where name in (select name from workers where not " + IS_ALIVE
                        + " for update skip locked)")
                .executeUpdate();
    }
}
