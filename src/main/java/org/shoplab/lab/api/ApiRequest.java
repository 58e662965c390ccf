package org.shoplab.lab.api;

/** A record that {@link RequestReader} fills from a body. A component is optional if it is nullable. */
public interface ApiRequest {}
