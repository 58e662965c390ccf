package org.shoplab.engine.search;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;

/** Judges plans on sampled futures. The samples are the inner loop, and floats, so that the compiler vectorises it. */
final class SampledDays {
    private final ShopModel model;
    private final Layout layout;

    /** Times count from the first release, since a float far from 0 is too coarse. */
    private final double origin;

    private final float[][] durations;
    private final float[][] jobReady;
    private final float[][] machineFree;

    SampledDays(ShopModel model, int samples) {
        this.model = model;
        layout = model.layout();
        origin = model.firstRelease();
        Futures futures = new Futures(model);
        durations = new float[layout.operationCount()][samples];
        for (int sample = 0; sample < samples; sample++) {
            double[] drawn = futures.durations(sample);
            for (int operation = 0; operation < drawn.length; operation++) {
                durations[operation][sample] = (float) drawn[operation];
            }
        }
        jobReady = new float[layout.jobCount()][samples];
        machineFree = new float[layout.machineCount()][samples];
    }

    /** The mean weighted tardiness if each machine keeps to the candidate's order. */
    double judge(Candidate candidate) {
        for (int job = 0; job < jobReady.length; job++) {
            Arrays.fill(jobReady[job], (float) (model.release(job) - origin));
        }
        for (float[] machine : machineFree) {
            Arrays.fill(machine, 0);
        }
        for (int operation : candidate.order) {
            run(jobReady[layout.jobOf(operation)], machineFree[candidate.machine[operation]], durations[operation]);
        }
        double total = 0;
        for (int job = 0; job < jobReady.length; job++) {
            total += model.weight(job) * meanTardiness(jobReady[job], model.due(job) - origin);
        }
        return total;
    }

    private static void run(float[] job, float[] machine, float[] duration) {
        for (int sample = 0; sample < job.length; sample++) {
            float end = Math.max(job[sample], machine[sample]) + duration[sample];
            job[sample] = end;
            machine[sample] = end;
        }
    }

    private static double meanTardiness(float[] completions, double due) {
        double twice = 0;
        for (float completion : completions) {
            twice += completion - due + Math.abs(completion - due);
        }
        return twice / 2 / completions.length;
    }
}
