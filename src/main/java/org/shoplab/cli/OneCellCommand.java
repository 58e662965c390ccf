package org.shoplab.cli;

import java.util.concurrent.Callable;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.uncertainty.ShopModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that works on one shop, under one value for each condition. */
abstract class OneCellCommand implements Callable<Integer> {
    final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    ShopArgument shopArgument = new ShopArgument();

    OneCellCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** With the flags of the conditions and the corrections. */
    final CommandSpec toSpec() {
        CommandSpec spec = CommandSpec.forAnnotatedObject(this);
        ConditionFlags.addTo(spec);
        ShopArgument.addFlagsTo(spec, false);
        return spec;
    }

    final ShopModel readModel() {
        return new ShopModel(
                shopArgument.read(command, terminal),
                ConditionFlags.onlyCell(ConditionFlags.applyTo(Sweep.DEFAULT, command), command));
    }
}
