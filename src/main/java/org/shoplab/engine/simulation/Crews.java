package org.shoplab.engine.simulation;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.shoplab.engine.factory.PlantHours;
import org.shoplab.engine.shop.Layout;

/** The kernel's law of people: they go to the work on open machines that started first, and then in machine order. */
final class Crews {
    /** Hears who has a person. */
    @FunctionalInterface
    interface Attendance {
        void set(int machine, boolean hasPerson);
    }

    private final Floor floor;
    private final int[] crewOfMachine;
    private final boolean[] isNeededAt;
    private final double[] startedAt;

    // By crew. The machines that need it stand in the order in which they are served.
    private final int[] size;
    private final int[][] claims;
    private final int[] claimCount;
    private final BitSet changed = new BitSet();

    Crews(Floor floor) {
        this.floor = floor;
        Layout layout = floor.model().layout();
        PlantHours hours = floor.model().compiled().hours();
        crewOfMachine = IntStream.range(0, layout.machineCount())
                .map(machine -> hours.crewOf(layout.groupOfMachine(machine)))
                .toArray();
        isNeededAt = new boolean[crewOfMachine.length];
        startedAt = new double[crewOfMachine.length];
        size = new int[hours.crewCount()];
        claimCount = new int[size.length];
        Arrays.stream(crewOfMachine).filter(crew -> crew != NONE).forEach(crew -> claimCount[crew]++);
        claims = Arrays.stream(claimCount).mapToObj(int[]::new).toArray(int[][]::new);
    }

    void reset() {
        Arrays.fill(isNeededAt, false);
        Arrays.fill(claimCount, 0);
        changed.clear();
    }

    boolean isNeededAt(int machine) {
        return isNeededAt[machine];
    }

    /** Gives a free person to work that starts now. */
    void take(int machine) {
        int crew = crewOfMachine[machine];
        int[] served = claims[crew];
        int position = claimCount[crew]++;
        for (;
                position > 0
                        && served[position - 1] > machine
                        && startedAt[served[position - 1]] >= floor.clockNow() - Ties.TOLERANCE;
                position--) {
            served[position] = served[position - 1];
        }
        served[position] = machine;
        isNeededAt[machine] = true;
        startedAt[machine] = floor.clockNow();
        floor.addFreePeople(crew, -1);
    }

    /** Frees the machine's person, if it has one. */
    void release(int machine) {
        if (isNeededAt[machine]) {
            int crew = crewOfMachine[machine];
            int position = 0;
            while (claims[crew][position] != machine) {
                position++;
            }
            System.arraycopy(claims[crew], position + 1, claims[crew], position, --claimCount[crew] - position);
            isNeededAt[machine] = false;
            changed.set(crew);
        }
    }

    void setSize(int crew, int people) {
        size[crew] = people;
        changed.set(crew);
    }

    /** For a machine that needs a person, and has opened or closed. */
    void reconsiderFor(int machine) {
        changed.set(crewOfMachine[machine]);
    }

    boolean needSharingOut() {
        return !changed.isEmpty();
    }

    void shareOut(Attendance attendance) {
        for (int crew = changed.nextSetBit(0); crew >= 0; crew = changed.nextSetBit(crew + 1)) {
            int free = size[crew];
            for (int position = 0; position < claimCount[crew]; position++) {
                int machine = claims[crew][position];
                boolean getsOne = free > 0 && floor.machines().isOpen(machine);
                attendance.set(machine, getsOne);
                free -= getsOne ? 1 : 0;
            }
            floor.setFreePeople(crew, free);
        }
        changed.clear();
    }
}
