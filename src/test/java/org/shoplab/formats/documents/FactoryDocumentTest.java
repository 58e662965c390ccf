package org.shoplab.formats.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;

class FactoryDocumentTest {
    @ParameterizedTest
    @MethodSource("org.shoplab.testing.FactoryFiles#files")
    void aFactoryThatIsWrittenReadsBackEqual(Path file) {
        Shop shop = Fixtures.shop(file);

        assertThat(ShopDocument.read(new TextFile("copy", ShopDocument.write(shop))))
                .isEqualTo(shop);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "group": "Mill", "time"|"group": "Mil", "time"|job Shaft, operation 2: the group "Mil" is unknown|Did you mean "Mill"?
            "crew": "Setters"|"crew": "Seters"|group Lathe: the crew "Seters" is unknown|Did you mean "Setters"?
            ["Shaft"]|["Shaf"]|job Gearbox, operation 1: the job "Shaf" is unknown|Did you mean "Shaft"?
            ["Shaft"]|["Gearbox"]|job Gearbox: it needs itself|Remove it from its own "needs".
            "wait": 60|"needs": ["Gearbox"]|job Shaft: the jobs Shaft and Gearbox need each other in a circle|Remove one of these "needs".
            "wait": 60|"progress": 0.1|job Shaft, operation 3: it has begun, but it is not ready: operation 2 is not done|Give that one a progress of 1
            "needs": ["Shaft"]|"needs": ["Shaft"], "progress": 0.1|job Gearbox, operation 1: it has begun, but it is not ready: it needs the job Shaft|Mark that job as done
            "needs": ["Shaft"]|"running": {}|job Gearbox, operation 1: it has begun, but it is not ready: its release has not come|Correct the release
            "jobs": [|"jobs": [{"name": "A", "operations": [{"group": "Mill", "time": 1, "running": {}}]},|job Shaft, operation 2: it is running on machine 1 of Mill with job A|Name another machine
            "jobs": [|"jobs": [{"name": "A", "family": "Iron", "operations": [{"group": "Furnace", "time": 1, "running": {}}]}, {"name": "B", "operations": [{"group": "Furnace", "time": 1, "running": {}}]},|job B, operation 1: it is running on machine 1 of Furnace with job A, which is of another family|Keep each load to one family.
            "jobs": [|"jobs": [{"name": "A", "size": 6, "operations": [{"group": "Furnace", "time": 1, "running": {}}]}, {"name": "B", "operations": [{"group": "Furnace", "time": 1, "running": {}}]},|job B, operation 1: it is running on machine 1 of Furnace with job A, and the load's size is above the capacity 6|Take a job out
            "size": 1.5|"size": 7|job Shaft, operation 3: the job's size 7 is above the capacity 6 of Furnace|Split the job
            "minimum": 3|"minimum": 7|group Furnace: the minimum 7 is above the capacity 6|Lower the minimum.
            , "patience": 480|``|group Furnace: the batch has a minimum but no patience|Enter how long
            Mon-Fri 06:00-22:00|Sat 06:00-22:00|group Lathe: its hours, Sat 06:00-22:00, never meet a shift of the crew Setters|Change the hours, or add a shift.
            "outside": true|"outside": true, "machines": 2|group Plating: an outside group has no machines|Remove that
            "outside": true|"outside": true, "crew": "Setters"|group Plating: an outside group has no crew|Remove that
            "outside": true|"outside": true, "batch": {"capacity": 2}|group Plating: an outside group has no batch|Remove that
            "outside": true|"outside": true, "changeovers": [{"time": 2}]|group Plating: an outside group has no set-ups|Remove that
            "time": 2000|"time": 2000, "setup": 5|job Gearbox, operation 2: Plating is outside, so it has no set-up|Remove the setup.
            "wait": 60|"alternatives": [{"group": "Plating", "time": 5}]|job Shaft, operation 3: Plating is outside, so it cannot be one of several options|Keep it alone
            , "hours": "always"|``|group Plating: an outside group must state its hours|Enter them
            """)
    void aRefusalNamesThePlaceAndTheFix(String good, String bad, String placeAndFault, String fix) {
        assertThatThrownBy(() -> FactoryFiles.everyFieldWith(good, bad))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("shop.json")
                .hasMessageContainingAll(placeAndFault, fix);
    }

    @Test
    void hoursNeedTheShopsStart() {
        String document = """
                {"format": 1, "groups": [{"name": "Saw", "hours": "Mon 6-14"}],
                 "jobs": [{"name": "A", "operations": [{"group": "Saw", "time": 1}]}]}""";

        assertThatThrownBy(() -> ShopDocument.read(new TextFile("shop.json", document)))
                .hasMessageContainingAll("group Saw: it has hours or dates", "Enter the start.");
    }
}
