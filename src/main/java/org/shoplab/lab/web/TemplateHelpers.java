package org.shoplab.lab.web;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Share;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;

/** Methods that templates may call on numbers, times and texts. */
@TemplateExtension
final class TemplateHelpers {
    private static final DateTimeFormatter UTC = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private static final int ESCAPED_LENGTH = "&quot;".length();

    private TemplateHelpers() {}

    /** Rounded for reading. */
    static String figure(Double value) {
        return Figures.single(value);
    }

    /** In full, as the user gave it. */
    static String plain(Double value) {
        return Numbers.plain(value);
    }

    static String percent(Double share) {
        return Figures.percent(share);
    }

    static String percent(Share share) {
        return Figures.forSharesOf(share.size()).asPercent(share.value());
    }

    static String percentInterval(Share share) {
        return Figures.forSharesOf(share.size()).percentRange(share.interval());
    }

    static String grouped(Number count) {
        return new Figures(0).of(count.doubleValue());
    }

    static String counted(Number count, String noun) {
        return Words.count(count.longValue(), noun);
    }

    static String times(Integer count) {
        return count == 1 ? "once" : Words.count(count, "time");
    }

    /** " (minutes)" to put after a heading, or nothing. */
    static String inUnit(Shop shop) {
        return shop.timeUnit() == null ? "" : " (" + shop.timeUnit() + ")";
    }

    static String inUnit(Measure measure, Shop shop) {
        return measure.isTime() ? inUnit(shop) : "";
    }

    static String spelled(LocalDateTime date) {
        return TimeLabels.of(date);
    }

    /** A release or due date as it was given, and as a date if the shop has a start. */
    static String spelled(Shop shop, When given) {
        return given.date() != null || shop.timeline() == null
                ? TimeLabels.of(given)
                : new TimeLabels(ShopClock.inShopTime(shop.timeline()), new Figures(0)).end(given.time());
    }

    static int atMost(Integer count, int most) {
        return Math.min(count, most);
    }

    static String capitalised(String text) {
        return Words.capitalised(text);
    }

    /** For a text in a table of many rows. A character that HTML must escape takes up to six bytes, and so counts six times. */
    static String shortened(String text, int most) {
        long escaped = text.chars()
                .filter(character -> "\"'&<>".indexOf(character) >= 0)
                .count();
        return Words.shortened(text, (int) Math.max(most / ESCAPED_LENGTH, most - (ESCAPED_LENGTH - 1) * escaped));
    }

    /** A script replaces it with the reader's local time. */
    static String utc(Instant time) {
        return UTC.format(time);
    }
}
