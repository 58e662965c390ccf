package org.shoplab.cli;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Parameter;
import org.shoplab.engine.policy.PolicyKind;
import picocli.CommandLine.Model.CommandSpec;

/** Ends a command's help with the catalogue of policies. */
final class PolicyHelp {
    private PolicyHelp() {}

    static void addTo(CommandSpec command) {
        List<String> lines = new ArrayList<>(List.of("", "Policies, written as wc or wc(c=10,review=idle):"));
        for (PolicyKind kind : Catalogue.KINDS) {
            lines.add("  %-6s %s".formatted(kind.name(), kind.help()));
            for (Parameter parameter : kind.parameters()) {
                String values = parameter.choices().isEmpty()
                        ? parameter.defaultValue()
                        : String.join("|", parameter.choices());
                lines.add("         %s=%s: %s".formatted(parameter.name(), values, parameter.help()));
            }
        }
        command.usageMessage()
                .footer(lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new));
    }
}
