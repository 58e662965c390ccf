package org.shoplab.lab.routes;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** A line of routes.txt. */
record Route(String method, String path, String who, List<Integer> statuses, String body) {
    static List<Route> listed() throws IOException {
        return Files.readAllLines(new File("src/test/resources/routes.txt").toPath()).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" *\\| *"))
                .map(columns -> new Route(
                        columns[0].substring(0, columns[0].indexOf(' ')),
                        columns[0].substring(columns[0].indexOf(' ') + 1),
                        columns[1],
                        Stream.of(columns[2].split(" ")).map(Integer::valueOf).toList(),
                        columns.length > 3 ? columns[3] : ""))
                .toList();
    }

    static Route named(String line) throws IOException {
        return listed().stream()
                .filter(route -> route.toString().equals(line))
                .findFirst()
                .orElseThrow();
    }

    /** The routes in the compiled product. A sub-resource, which could hide some, shows up with no method. */
    static List<String> compiled() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method ->
                                method.isMetaAnnotatedWith(HttpMethod.class) || method.isAnnotatedWith(Path.class))
                        .map(Route::nameOf)
                        .toList();
    }

    private static String nameOf(JavaMethod method) {
        String verb = method.getAnnotations().stream()
                .flatMap(annotation -> annotation.getRawType().tryGetAnnotationOfType(HttpMethod.class).stream())
                .map(HttpMethod::value)
                .collect(joining());
        String path = method.getOwner().getAnnotationOfType(Path.class).value() + "/"
                + method.tryGetAnnotationOfType(Path.class).map(Path::value).orElse("");
        return verb + " " + path.replaceAll("/+", "/");
    }

    boolean isApi() {
        return path.startsWith("/api/");
    }

    boolean changes() {
        return !method.equals("GET");
    }

    boolean belongsToATeam() {
        return (path + query()).matches(".*\\{(team|shop|scenario|run|comparison|batch)Id}.*");
    }

    /** The part of the body column that belongs in the address. */
    String query() {
        return body.startsWith("?") ? body.split(" ", 2)[0] : "";
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
