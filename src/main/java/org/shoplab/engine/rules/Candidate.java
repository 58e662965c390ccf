package org.shoplab.engine.rules;

import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Urgency;

/** A start that a rule is asked to rank: a ready option, with its set-up on the machine in question. One instance is reused. */
final class Candidate {
    private final ShopModel model;
    private final Layout layout;
    private final Urgency urgency;
    private double now;
    private int option;
    private double setup;
    private boolean keepsFamily;

    Candidate(ShopModel model) {
        this.model = model;
        layout = model.layout();
        urgency = model.urgency();
    }

    Candidate set(double time, int readyOption, double nominalSetup, boolean isOfTheMachinesFamily) {
        now = time;
        option = readyOption;
        setup = nominalSetup;
        keepsFamily = isOfTheMachinesFamily;
        return this;
    }

    double now() {
        return now;
    }

    int option() {
        return option;
    }

    int operation() {
        return layout.operationOf(option);
    }

    int job() {
        return layout.jobOf(operation());
    }

    double setup() {
        return setup;
    }

    /** Whether the machine is set up for its family. */
    boolean keepsFamily() {
        return keepsFamily;
    }

    /** The work that it puts on the machine: its set-up and its mean. */
    double time() {
        return setup + model.mean(option);
    }

    /** The shop time that this work takes, at the pace of the group's hours. */
    double length() {
        return time() * model.compiled().pace(layout.groupOf(option));
    }

    double due() {
        return urgency.due(job());
    }

    double earliestDue() {
        return urgency.earliestDue(job());
    }

    double operationDue() {
        return urgency.operationDue(operation());
    }

    double weight() {
        return urgency.weight(job());
    }

    int stepsLeft() {
        return urgency.stepsLeft(operation());
    }

    /** Its own length, and that of all that must follow it. */
    double workLeft() {
        return length() + urgency.workAfter(operation());
    }

    /** The time that it could still wait without being late. */
    double slack() {
        return due() - now - length() - urgency.workAfter(operation());
    }
}
