package org.shoplab.engine.uncertainty;

import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;

/**
 * The number of machines or the speed of a named group, or the size of a named crew.
 *
 * @param group the name of the group, or of the crew
 */
public record GroupFactor(GroupSetting setting, String group) implements Variable {
    private static final Range SPEEDS = new Range(0.001, 1000);
    private static final Range CREW_SIZES = new Range(1, Crew.SIZE.most());

    public GroupFactor {
        Names.check("the %s's name".formatted(setting.owner()), group);
    }

    @Override
    public String key() {
        return setting.key() + "." + group;
    }

    @Override
    public String words() {
        return group + " " + setting.words();
    }

    @Override
    public Optional<Double> defaultValue() {
        return Optional.empty();
    }

    /** A crew whose shifts differ in size has no one value. */
    @Override
    public Optional<Double> valueIn(Shop shop) {
        int position = setting.ownersIn(shop).indexOf(group);
        if (position < 0) {
            return Optional.empty();
        }
        return switch (setting) {
            case MACHINES -> Optional.of((double) shop.groups().get(position).machines());
            case SPEED -> Optional.of(1.0);
            case CREW_SIZE -> {
                List<Integer> sizes = shop.crews().get(position).shifts().stream()
                        .map(Crew.Team::size)
                        .distinct()
                        .toList();
                yield sizes.size() == 1 ? Optional.of(sizes.get(0).doubleValue()) : Optional.empty();
            }
        };
    }

    @Override
    public boolean equipsTheShop() {
        return setting != GroupSetting.SPEED;
    }

    @Override
    public double check(double value) {
        return switch (setting) {
            case MACHINES -> checkWhole("the number of machines in " + group, Group.MACHINES, value);
            case SPEED -> SPEEDS.check("the speed of " + group, value);
            case CREW_SIZE -> checkWhole("the size of the crew " + group, CREW_SIZES, value);
        };
    }

    private static double checkWhole(String what, Range range, double value) {
        if (range.check(what, value) != Math.rint(value)) {
            throw new InputException("%s is %s. Enter a whole number.".formatted(what, Numbers.plain(value)));
        }
        return value;
    }

    /** Refuses a shop that has no such group or crew. */
    public void checkFits(Shop shop) {
        List<String> known = setting.ownersIn(shop);
        if (!known.contains(group)) {
            throw Words.unknown(setting.owner(), group, known).within("condition " + setting.key());
        }
        if (setting == GroupSetting.MACHINES
                && shop.groups().get(known.indexOf(group)).outside()) {
            throw new InputException("%s is outside, so it has as many machines as are needed. Remove the condition."
                            .formatted(group))
                    .within("condition " + setting.key());
        }
    }
}
