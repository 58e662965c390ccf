package org.shoplab.lab.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.formats.sheets.Allowance;
import org.shoplab.formats.sheets.CsvReader;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.XlsxReader;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DatesAndSheetsTest {
    private final Site site = Lab.underTest().administrator().site();
    private final Script script = Lab.underTest().administrator().script();

    private String shop;

    private String run;
    private String replication;

    /** Ten hours of work from Friday morning, due on Saturday. */
    @BeforeEach
    void setTheScene() {
        shop = site.addShop(Imports.shop(Imports.read(
                "job,machine,hours,due / =A1,@Saw,10,2027-01-09", "start=2027-01-08", "hours=Mon-Fri 6-14")));
        run = script.addRun(script.addScenario(shop));
        replication = run + "/cells/1/replications/1";
    }

    @Test
    void pagesShowDatesAndLatenessInWorkingTime() {
        assertThat(site.page(shop).select("#jobs td").eachText()).startsWith("Fri 8 Jan 2027, 06:00", "Sat 9 Jan 2027");
        assertThat(site.page(shop + "/plan").select("[data-job] td").eachText())
                .startsWith("Sat 9 Jan 2027", "Mon 11 Jan 2027, 08:00", "2.00");
        assertThat(site.page(replication).select("#jobs td").eachText())
                .startsWith("Sat 9 Jan 2027", "1", "Mon 11 Jan 2027, 08:00", "2.00");
        assertThat(site.page(shop + "/plan?dueFactor=0.5")
                        .expectFirst("[data-job] td")
                        .text())
                .isEqualTo("Fri 8 Jan 2027, 11:00");
    }

    @Test
    void aScheduleDownloadsAsCsvAndXlsx() {
        assertThat(site.get(replication + "/schedule.csv").asString().lines())
                .hasSize(4)
                .startsWith("policy,replication,job,operation,group,machine,start,end,startDate,endDate")
                .endsWith("wc(c=2),1,'=A1,1,'@Saw,1,0,10,2027-01-08 06:00,2027-01-11 08:00");
        assertThat(rows(script.request().get(replication + "/schedule.xlsx")))
                .endsWith(List.of(
                        "wc(c=2)", "1", "=A1", "1", "@Saw", "1", "0", "10", "2027-01-08 06:00", "2027-01-11 08:00"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary", "replications", "operations"})
    void theResultsWorkbookHoldsWhatTheCsvDoes(String detail) {
        TextFile csv = TextFile.decode(
                "f", site.get(run + "/results.csv?detail=" + detail).asByteArray());
        assertThat(List.of(
                        site.get(run + "/results.xlsx?detail=" + detail),
                        script.request().get(run + "/results?format=xlsx&detail=" + detail)))
                .map(DatesAndSheetsTest::rows)
                .containsOnly(CsvReader.read(csv, Separator.COMMA, new Allowance()).rows().stream()
                        .map(SheetRow::texts)
                        .toList());
    }

    private static List<List<String>> rows(Response workbook) {
        return XlsxReader.read(new UserFile("f", workbook.asByteArray()), new Allowance()).get(0).rows().stream()
                .map(SheetRow::texts)
                .toList();
    }
}
