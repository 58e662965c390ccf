package org.shoplab.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each condition, made from the list of factors. Each takes values separated by commas. */
final class ConditionFlags {
    private static final String DISTRIBUTION = "--distribution";

    private ConditionFlags() {}

    static void addTo(CommandSpec command) {
        List<String> distributions =
                Stream.of(Distribution.values()).map(Distribution::key).toList();
        String choices = "%s. Default: %s."
                .formatted(
                        Words.listed(distributions, "or"),
                        Conditions.DEFAULT.distribution().key());
        command.addOption(option("NAME", choices, DISTRIBUTION).build());
        for (Factor factor : Factor.values()) {
            String help = factor.help()
                    + factor.defaultValue()
                            .map(value -> " Default: " + Numbers.plain(value) + ".")
                            .orElse("");
            command.addOption(option("X", help, flag(factor)).build());
            // The document's spelling works too.
            if (!flag(factor).equals("--" + factor.key())) {
                command.addOption(
                        option("X", help, "--" + factor.key()).hidden(true).build());
            }
        }
        for (GroupSetting setting : GroupSetting.values()) {
            command.addOption(option(
                            setting.owner().toUpperCase(Locale.ROOT) + "=X",
                            setting.help() + " Repeat it for another " + setting.owner() + ".",
                            Flags.of(setting.key()))
                    .build());
        }
    }

    /** For a command that takes one value for each condition. */
    static Conditions onlyCell(Sweep sweep, CommandSpec command) {
        List<Conditions> cells = sweep.cells();
        if (cells.size() > 1) {
            throw new InputException("the conditions make %s cells, but %s takes one value for each."
                    .formatted(cells.size(), command.name()));
        }
        return cells.get(0);
    }

    /** The conditions, with each flag that was given in place of its own values. */
    static Sweep applyTo(Sweep conditions, CommandSpec command) {
        Sweep sweep = conditions;
        List<String> distributions = values(command, DISTRIBUTION);
        if (!distributions.isEmpty()) {
            sweep = sweep.with(InputException.within(
                    DISTRIBUTION,
                    () -> distributions.stream().map(Distribution::parse).toList()));
        }
        for (Factor factor : Factor.values()) {
            List<String> values = values(command, flag(factor), "--" + factor.key());
            if (!values.isEmpty()) {
                sweep = sweep.with(
                        factor,
                        InputException.within(
                                flag(factor),
                                () -> values.stream().map(factor::parse).toList()));
            }
        }
        for (GroupSetting setting : GroupSetting.values()) {
            for (Map.Entry<GroupFactor, List<Double>> factor : InputException.within(
                            Flags.of(setting.key()), () -> groupValues(setting, command))
                    .entrySet()) {
                sweep = sweep.with(factor.getKey(), factor.getValue());
            }
        }
        return sweep;
    }

    private static Map<GroupFactor, List<Double>> groupValues(GroupSetting setting, CommandSpec command) {
        Map<GroupFactor, List<Double>> factors = new LinkedHashMap<>();
        for (String assignment : command.findOption(Flags.of(setting.key())).originalStringValues()) {
            // The last one, since a group's name may hold one too.
            int sign = assignment.lastIndexOf('=');
            if (sign < 0) {
                throw new InputException(
                        "%s names no %s. Write it as in Saw=1,2.".formatted(Words.quoted(assignment), setting.owner()));
            }
            GroupFactor factor = setting.of(assignment.substring(0, sign));
            factors.computeIfAbsent(factor, first -> new ArrayList<>())
                    .addAll(Stream.of(assignment.substring(sign + 1).split(",", -1))
                            .map(factor::parse)
                            .toList());
        }
        return factors;
    }

    private static OptionSpec.Builder option(String label, String help, String name) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .description(help.replace("%", "%%"))
                .type(String[].class);
    }

    private static String flag(Factor factor) {
        return Flags.of(factor.key());
    }

    private static List<String> values(CommandSpec command, String... flags) {
        return Stream.of(flags)
                .distinct()
                .flatMap(flag -> command.findOption(flag).originalStringValues().stream())
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
    }
}
