package org.shoplab.engine.uncertainty;

import java.util.Optional;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;

/** The number of machines, or the speed, of a named group. */
public record GroupFactor(GroupSetting setting, String group) implements Variable {
    private static final Range SPEEDS = new Range(0.001, 1000);

    public GroupFactor {
        Names.check("the group's name", group);
    }

    @Override
    public String key() {
        return setting.key() + "." + group;
    }

    @Override
    public String words() {
        return group + " " + setting.key();
    }

    @Override
    public Optional<Double> defaultValue() {
        return Optional.empty();
    }

    @Override
    public Optional<Double> valueIn(Shop shop) {
        return shop.groups().stream()
                .filter(candidate -> candidate.name().equals(group))
                .findFirst()
                .map(found -> setting == GroupSetting.MACHINES ? found.machines() : 1.0);
    }

    @Override
    public double check(double value) {
        if (setting == GroupSetting.SPEED) {
            return SPEEDS.check("the speed of " + group, value);
        }
        String what = "the number of machines in " + group;
        if (Group.MACHINES.check(what, value) != Math.rint(value)) {
            throw new InputException("%s is %s. Enter a whole number.".formatted(what, Numbers.plain(value)));
        }
        return value;
    }

    /** Refuses a shop that has no such group. */
    public void checkFits(Shop shop) {
        if (valueIn(shop).isEmpty()) {
            throw Words.unknown(
                            "group",
                            group,
                            shop.groups().stream().map(Group::name).toList())
                    .within("condition " + setting.key());
        }
    }
}
