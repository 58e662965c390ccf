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
        List<String> lines =
                new ArrayList<>(List.of("", "Policies, written as wc, wc(c=10,review=idle) or atc(tuned):"));
        for (PolicyKind kind : Catalogue.KINDS) {
            lines.add("  %s: %s. %s".formatted(kind.name(), kind.title(), kind.help()));
            kind.parameters()
                    .forEach(parameter -> lines.add("      %s: %s".formatted(syntax(parameter), parameter.fullHelp())));
        }
        command.usageMessage()
                .footer(lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new));
    }

    private static String syntax(Parameter parameter) {
        return switch (parameter.type()) {
            case NUMBER, COUNT -> parameter.name() + "=" + parameter.defaultValue();
            case CHOICE -> parameter.name() + "=" + String.join("|", parameter.choices());
            case FLAG -> parameter.name();
        };
    }
}
