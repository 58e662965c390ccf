package org.shoplab.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;

/** The files that tests read. */
public final class Fixtures {
    public static final Path GOLDEN = Path.of("src/test/resources/golden");
    public static final Path CELL = GOLDEN.resolve("cell.json");
    public static final Path REPORT_PLANT = Path.of("src/main/resources/examples/report-plant.json");

    /** Three jobs on three machines, in the OR-Library format. */
    public static final String OR_LIBRARY = "3 3\n0 5 1 7 2 3\n1 4 0 6 2 9\n2 8 1 2 0 4\n";

    private Fixtures() {}

    public static Shop shop(Path file) {
        return Imports.shop(Imports.read(List.of(UserFile.read(file, file.toString()))));
    }

    /** The example "machine-shop", or one of the golden factories. */
    public static Shop factory(String name) {
        return shop((name.equals("machine-shop") ? REPORT_PLANT.getParent() : GOLDEN.resolve("factory"))
                .resolve(name + ".json"));
    }

    /** A public benchmark, if the build was told where they are. */
    public static Optional<Path> findInstance(String name) {
        String folder = System.getProperty("shoplab.instances", "");
        return folder.isEmpty() ? Optional.empty() : Optional.of(Path.of(folder, name));
    }

    /** Skips the test without the public benchmarks. The build counts such tests by the message, in pom.xml. */
    public static Path instance(String name) {
        Optional<Path> file = findInstance(name);
        assumeTrue(file.isPresent(), "needs -Dshoplab.instances=DIR");
        return file.orElseThrow();
    }

    /** One of the 82 in the OR-Library's collection. */
    public static Shop orLibrary(String name) {
        return Imports.shop(ShopFile.read(
                List.of(UserFile.read(instance("jobshop1.txt"))),
                Corrections.of(correction -> correction == Correction.INSTANCE ? List.of(name) : List.of())));
    }

    public static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError(malformed);
        }
    }

    public static JsonNode golden(String name) {
        return json(TextFile.read(GOLDEN.resolve(name)).text());
    }

    public static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }
}
