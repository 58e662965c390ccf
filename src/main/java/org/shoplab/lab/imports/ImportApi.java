package org.shoplab.lab.imports;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.tables.TablePreview;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.FormReader;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Uploads;

/** Imports, for scripts. Each route takes the same form: the files, and a field for each correction. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Consumes(MediaType.MULTIPART_FORM_DATA)
@Tag(name = "Shops")
@Blocking
public class ImportApi {
    /** The shop, and what was assumed in reading it. */
    public record Imported(@JsonUnwrapped ShopEntry shop, List<String> notes) {}

    /** How the files would be read. The counts are absent while there are problems. */
    public record Preview(
            String format,
            List<Setting> detected,
            List<TablePreview> tables,
            List<String> instances,
            List<ImportProblem> problems,
            List<String> notes,
            @Nullable Integer jobCount,
            @Nullable Integer operationCount) {}

    /** A correction that matters for these files, with the value that was detected, which may be empty. */
    public record Setting(String correction, String value) {}

    /** Its correction is the field that would settle it, if one would. */
    public record ImportProblem(String message, @Nullable String correction) {}

    private final Visitor visitor;
    private final ShopService shops;

    ImportApi(Visitor visitor, ShopService shops) {
        this.visitor = visitor;
        this.shops = shops;
    }

    @POST
    @Path("teams/{teamId}/imports/preview")
    @RequestBody(ref = "Import")
    @Operation(summary = "See how files would be read, and every problem, without saving (editor)")
    public Preview preview(@RestPath long teamId) {
        visitor.require(teamId, Role.EDITOR);
        return previewOf(read(null, FormerNames.NONE));
    }

    @POST
    @Path("shops/{shopId}/imports/preview")
    @RequestBody(ref = "Import")
    @Operation(summary = "See what files would keep and change as a shop's next version, without saving (editor)")
    public Preview previewVersion(@RestPath long shopId) {
        return previewOf(read(shops.get(shopId, Role.EDITOR).shop(), shops.formerNames(shopId)));
    }

    private static Preview previewOf(Reading reading) {
        Findings findings = reading.findings();
        Shop shop = reading.shop();
        return new Preview(
                reading.format(),
                findings.detected().entrySet().stream()
                        .map(setting -> new Setting(setting.getKey().key(), setting.getValue()))
                        .toList(),
                reading.tables(),
                reading.instances(),
                findings.faults().stream()
                        .map(fault -> new ImportProblem(
                                fault.cause().sentence(),
                                fault.fix() == null ? null : fault.fix().key()))
                        .toList(),
                findings.notes(),
                shop == null ? null : shop.jobs().size(),
                shop == null ? null : shop.operationCount());
    }

    @POST
    @Path("teams/{teamId}/imports")
    @RequestBody(ref = "Import")
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a shop from files of any readable format (editor)")
    public Imported create(@RestPath long teamId) {
        visitor.requireEditable(teamId);
        Reading reading = read(null, FormerNames.NONE);
        return new Imported(
                shops.create(teamId, shopOf(reading, null)), reading.findings().notes());
    }

    @POST
    @Path("shops/{shopId}/imports")
    @RequestBody(ref = "Import")
    @Operation(summary = "Save files as a shop's next version (editor)")
    public Imported replace(@RestPath long shopId) {
        Shop previous = shops.get(shopId, Role.EDITOR).shop();
        Reading reading = read(previous, shops.formerNames(shopId));
        FormValues form = FormReader.submitted();
        return new Imported(
                shops.replace(
                        shopId,
                        shopOf(reading, previous),
                        form.has("version") ? form.version() : null,
                        reading.findings().chosenGroups()),
                reading.findings().notes());
    }

    private static Reading read(@Nullable Shop previous, FormerNames formerNames) {
        FormValues form = FormReader.submitted();
        form.checkNames(Stream.concat(
                        Stream.of("file", "name", "version"),
                        Stream.of(Correction.values()).map(Correction::key))
                .toList());
        return Uploads.read(
                "file",
                files -> ShopFile.read(
                        files, Corrections.of(correction -> form.all(correction.key())), previous, formerNames));
    }

    private static Shop shopOf(Reading reading, @Nullable Shop previous) {
        Shop shop = reading.require(fix -> "(%s=%s)".formatted(fix.key(), fix.syntax()));
        String name = FormReader.submitted().text("name");
        return name.isEmpty() ? shop.named(requireNonNullElse(previous, shop).name()) : shop.named(name);
    }
}
