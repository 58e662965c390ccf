package org.shoplab.engine.simulation;

/** A policy that never waits on a plain shop and sees only the queues there, which lets it play in the {@link DispatchLoop}. */
public interface Dispatcher extends Policy {
    /** An operation from the queue of a plain shop's group, which is never empty. */
    int pick(Queues queues, int group);
}
