package org.shoplab.engine.simulation;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.shop.Layout;

/**
 * What a policy decided in consecutive replications: which job started on which machine at which event. With the
 * durations, that gives every time back, whatever has become of the policy since.
 *
 * <p>The bytes are stored. The first is the format's version. Then each start takes three unsigned LEB128 numbers: the
 * events since the replication's previous start, the machine, and the job. Version 1 is a plain shop's. Version 2 is a
 * factory's: it leaves out what needs no choice, and starts on one machine in one event are a load, the leader first.
 */
public final class ChoiceLog {
    private static final int NUMBERS_PER_START = 3;

    private final ByteBuffer bytes;
    private final CompiledShop shop;

    /** Reads a log from its first replication on. */
    public ChoiceLog(byte[] stored, CompiledShop shop) {
        if (stored.length == 0 || stored[0] != versionFor(shop)) {
            throw new IllegalArgumentException("The stored choices are not in a format that this release can read.");
        }
        this.bytes = ByteBuffer.wrap(stored, 1, stored.length - 1);
        this.shop = shop;
    }

    private static byte versionFor(CompiledShop shop) {
        return (byte) (shop.isPlain() ? 1 : 2);
    }

    public void skip(int replications) {
        for (long left = (long) replications * shop.chosenStarts() * NUMBERS_PER_START; left > 0; left--) {
            readNumber();
        }
    }

    /** A policy that repeats the next replication's choices. */
    public Policy next() {
        int starts = shop.chosenStarts();
        int[] events = new int[starts];
        int[] machines = new int[starts];
        int[] jobs = new int[starts];
        int event = 0;
        for (int start = 0; start < starts; start++) {
            event += readNumber();
            events[start] = event;
            machines[start] = readNumber();
            jobs[start] = readNumber();
        }
        return new Replay(shop.layout(), events, machines, jobs);
    }

    private int readNumber() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            number |= (next & 0x7f) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    /** Writes a log, one schedule after another. */
    public static final class Recorder {
        private static final int LONGEST_NUMBER = 5;

        private byte[] bytes;
        private int size = 1;

        public Recorder(CompiledShop shop) {
            bytes = new byte[] {versionFor(shop)};
        }

        public void add(Schedule schedule) {
            Layout layout = schedule.model().layout();
            int room = size + schedule.choiceCount() * NUMBERS_PER_START * LONGEST_NUMBER;
            if (room > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(room, 2 * bytes.length));
            }
            int previousEvent = 0;
            int end = size;
            for (int position = 0; position < schedule.choiceCount(); position++) {
                int operation = schedule.startedAt(position);
                end = write(schedule.event(operation) - previousEvent, end);
                end = write(schedule.machine(operation), end);
                end = write(layout.jobOf(operation), end);
                previousEvent = schedule.event(operation);
            }
            size = end;
        }

        public byte[] toBytes() {
            return Arrays.copyOf(bytes, size);
        }

        /** Returns the position after the number. */
        private int write(int number, int position) {
            int end = position;
            int rest = number;
            for (; rest > 0x7f; rest >>>= 7) {
                bytes[end++] = (byte) (rest | 0x80);
            }
            bytes[end] = (byte) rest;
            return end + 1;
        }
    }

    private static final class Replay implements Policy {
        private final Layout layout;
        private final Load load;
        private final int[] events;
        private final int[] machines;
        private final int[] jobs;
        private int next;

        Replay(Layout layout, int[] events, int[] machines, int[] jobs) {
            this.layout = layout;
            load = new Load(layout);
            this.events = events;
            this.machines = machines;
            this.jobs = jobs;
        }

        @Override
        public void reset() {
            next = 0;
        }

        @Override
        public void makeStarts(Floor floor, Starter starter) {
            while (isDue(floor)) {
                int machine = machines[next];
                load.begin(takeOption(floor));
                while (isDue(floor) && machines[next] == machine) {
                    load.add(takeOption(floor));
                }
                starter.start(machine, load);
            }
        }

        private boolean isDue(Floor floor) {
            return next < events.length && events[next] == floor.event();
        }

        private int takeOption(Floor floor) {
            int group = layout.groupOfMachine(machines[next]);
            return layout.optionOn(group, floor.currentOperation(jobs[next++]));
        }
    }
}
