package org.shoplab.lab.platform;

import io.quarkus.hibernate.orm.panache.Panache;

/** Makes transactions take turns, across all processes, where there is no one row to lock. */
public enum Locks {
    /** Changes to who may do what, so that two together cannot remove a last owner or administrator. */
    PEOPLE,
    PASSWORD_ATTEMPTS,
    /** Looking for an equal shop before copying one. */
    COPIES,
    /** Adding a run to a team's queued work. */
    QUEUED_WORK;

    /** Waits for the lock, and holds it until the transaction ends. */
    public void hold() {
        Panache.getEntityManager()
                .createNativeQuery("select count(*) from pg_advisory_xact_lock(?1)")
                .setParameter(1, ("shoplab " + name()).hashCode())
                .getSingleResult();
    }

    /** The same, with a lock for each team. */
    public void holdFor(long teamId) {
        Panache.getEntityManager()
                .createNativeQuery("select count(*) from pg_advisory_xact_lock(?1, ?2)")
                .setParameter(1, ("shoplab " + name()).hashCode())
                .setParameter(2, Long.hashCode(teamId))
                .getSingleResult();
    }
}
