package org.shoplab.lab.batches;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunStatus;
import org.shoplab.lab.teams.Member;

/** Scenarios that run together on a schedule. */
@Entity
@Table(name = "batches")
public class Batch extends Item {
    public String cron;
    public String timeZone;
    public boolean eitherDay;
    public boolean freshSeed;
    public @Nullable Integer keepLast;
    public @Nullable Integer keepDetail;
    public boolean paused;

    /** Absent while it is paused or archived. */
    public @Nullable Instant nextFiringAt;

    @ElementCollection
    @CollectionTable(name = "batch_scenarios", joinColumns = @JoinColumn(name = "batch_id"))
    @OrderColumn(name = "position")
    @Column(name = "scenario_id")
    public List<Long> scenarioIds = new ArrayList<>();

    /** Those who want a mail when a firing is flagged. The database takes out one who leaves the team. */
    @ManyToMany
    @JoinTable(
            name = "batch_subscribers",
            joinColumns = @JoinColumn(name = "batch_id"),
            inverseJoinColumns = @JoinColumn(name = "member_id"))
    public Set<Member> subscribers = new HashSet<>();

    /** Holds the row until the transaction ends, so that whatever fires or reviews one batch takes turns, on any server. */
    static Optional<Batch> lock(long id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    @Override
    public Kind kind() {
        return Kind.BATCH;
    }

    Timetable timetable() {
        return Timetable.of(cron, timeZone, eitherDay);
    }

    BatchPlan plan() {
        return new BatchPlan(name, cron, timeZone, eitherDay, scenarioIds, freshSeed, keepLast, keepDetail);
    }

    void write(BatchPlan plan, Instant now) {
        if (!plan.cron().equals(cron) || !plan.timeZone().equals(timeZone) || plan.eitherDay() != eitherDay) {
            nextFiringAt = null;
        }
        name = plan.name();
        cron = plan.cron();
        timeZone = plan.timeZone();
        eitherDay = plan.eitherDay();
        freshSeed = plan.freshSeed();
        keepLast = plan.keepLast();
        keepDetail = plan.keepDetail();
        scenarioIds = new ArrayList<>(plan.scenarioIds());
        arm(now);
    }

    /** Leaves a firing that is already set, so that an edit at the stroke of the hour does not lose it. */
    void arm(Instant now) {
        if (paused || archived) {
            nextFiringAt = null;
        } else if (nextFiringAt == null) {
            nextFiringAt = timetable().next(now);
        }
    }

    boolean isBusy() {
        return Run.count("batchId = ?1 and status in ?2", id, RunStatus.ACTIVE) > 0;
    }

    boolean isSubscribed(long userId) {
        return subscribers.stream().anyMatch(member -> member.user.id == userId);
    }

    /** An archived team's batch keeps its turn moving, so that nothing is made up for later, but does not fire. */
    BatchEntry entry(long readerId, boolean teamIsArchived) {
        return new BatchEntry(
                about(),
                cron,
                timeZone,
                eitherDay,
                List.copyOf(scenarioIds),
                freshSeed,
                keepLast,
                keepDetail,
                paused,
                teamIsArchived ? null : nextFiringAt,
                isSubscribed(readerId));
    }
}
