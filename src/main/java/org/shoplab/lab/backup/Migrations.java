package org.shoplab.lab.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.platform.Database;

/** The lab's migrations, for use without Quarkus, which takes over Flyway's own search for them. */
final class Migrations implements ResourceProvider {
    private static final String FOLDER = "db/migration";

    private final List<LoadableResource> scripts;

    private Migrations() throws IOException {
        ClassLoader loader = Migrations.class.getClassLoader();
        scripts = names(URI.create(requireNonNull(loader.getResource(FOLDER)).toString())).stream()
                .<LoadableResource>map(name -> new ClassPathResource(null, FOLDER + "/" + name, loader, UTF_8))
                .toList();
    }

    private static List<String> names(URI folder) throws IOException {
        try (FileSystem jar = folder.getScheme().equals("jar") ? FileSystems.newFileSystem(folder, Map.of()) : null;
                Stream<Path> files = Files.list(jar == null ? Path.of(folder) : jar.getPath(FOLDER))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    static int latest() throws IOException {
        return new Migrations()
                .scripts.stream()
                        .mapToInt(
                                script -> Integer.parseInt(script.getFilename().replaceFirst("V(\\d+)__.*", "$1")))
                        .max()
                        .orElseThrow();
    }

    static void applyUpTo(int schema, Database database) throws IOException {
        Flyway.configure()
                .jdbcProperties(Map.of("prepareThreshold", "0"))
                .dataSource(
                        database.url(),
                        database.user().isEmpty() ? null : database.user(),
                        database.password().isEmpty() ? null : database.password())
                .resourceProvider(new Migrations())
                .javaMigrationClassProvider(List::of)
                .target(Integer.toString(schema))
                .load()
                .migrate();
    }

    @Override
    public @Nullable LoadableResource getResource(String name) {
        return scripts.stream()
                .filter(script -> script.getFilename().equals(name))
                .findFirst()
                .orElse(null);
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return scripts.stream()
                .filter(script -> script.getFilename().startsWith(prefix))
                .toList();
    }
}
