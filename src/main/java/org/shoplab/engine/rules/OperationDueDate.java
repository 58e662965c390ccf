package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;

/** The earliest operation due date first (Kanet and Hayya 1982). */
public final class OperationDueDate extends DispatchingRule {
    @Override
    double priority(Floor floor, int operation, int job) {
        return -floor.model().operationDue(operation);
    }
}
