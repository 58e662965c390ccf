package org.shoplab.lab.platform;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.postgresql.core.BaseConnection;

/** Knows the pool's connections, those in use included, so that they can be cut from outside. */
@Singleton
class PooledConnections implements AgroalPoolInterceptor {
    private final Set<BaseConnection> connections = ConcurrentHashMap.newKeySet();

    @Override
    public void onConnectionCreate(Connection connection) {
        connections.removeIf(known -> known.getQueryExecutor().isClosed());
        try {
            connections.add(connection.unwrap(BaseConnection.class));
        } catch (SQLException foreign) {
            throw new IllegalStateException("The pool holds a connection of another driver.", foreign);
        }
    }

    /** Whoever waits on one of them gets an error at once. */
    void cutAll() {
        connections.forEach(connection -> connection.getQueryExecutor().abort());
    }
}
