package org.shoplab.formats.tables;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column can hold, and the headings that it goes by. Headings are in lower case without spaces, and a bar
 * parts the likelier ones from the less likely.
 */
public enum Meaning {
    JOB("job", "Job", """
            job jobs | order orders workorder worksorder jobcard jobticket wo productionorder prodorder manufacturingorder mo shoporder joborder auftrag
            auftrags fertigungsauftrag ordre of orden commessa | lot batch salesorder so customerorder po commande pedido"""),
    PART("part", "Part", """
            part parts product item article sku routing route teil teile artikel piece pieza | material model producttype
            parttype jobtype"""),
    STEP("step", "Step", """
            step op ops opn oper operation sequence seq opseq operseq operationsequence operationseq routingstep
            processstep operationorder task stage vorgang arbeitsgang schritt etape paso operacion fase | position pos order"""),
    MACHINE("machine", "Machine", """
            machine mach mc workcenter workcentre workctr wc workstation resource machinegroup machinetype maschine maschinen
            arbeitsplatz poste maquina macchina | group station equipment workplace machines | operation process"""),
    TIME("time", "Time", """
            time duration processingtime processtime proctime runtime operationtime optime operationduration machinetime
            machiningtime standardtime stdtime plannedtime estimatedtime esttime nominaltime worktime tasktime taskduration
            processing meantime zeit dauer bearbeitungszeit duree temps tiempo duracion tempo durata | mean run pt p work"""),
    PIECE_TIME("pieceTime", "Time for each piece", "piecetime cycletime unittime stuckzeit"),
    SETUP("setup", "Set-up, added to the time", "setup setuptime changeover changeovertime rustzeit"),
    SD("sd", "Standard deviation", "sd std stdev stddev standarddeviation sigma timesd standardabweichung"),
    UNIT("unit", "Unit of this row's time", "timeunit unit units uom einheit"),
    RELEASE("release", "Release", """
            release releasedate releasetime earlieststart earlieststartdate arrival arrivaldate arrivaltime ready readydate
            readytime availablefrom freigabe | released"""),
    DUE("due", "Due", """
            due duedate datedue dueby deadline liefertermin termin echeance | duetime deliverydate delivery promisedate
            promiseddate requireddate needdate needby shipdate lieferdatum fechadeentrega"""),
    WEIGHT(
            "weight",
            "Weight",
            "weight jobweight tardinessweight priorityweight gewichtung gewicht | importance penalty | priority prio prioritat"),
    QUANTITY(
            "quantity",
            "Quantity",
            "quantity qty orderquantity orderqty lotsize batchsize pieces pcs menge stuckzahl quantite cantidad"),
    MACHINES("machines", "Number of machines", """
            machines numberofmachines noofmachines nummachines machinecount parallelmachines anzahlmaschinen
            | count number quantity qty units anzahl"""),
    MTBF(
            "mtbf",
            "Work between failures (mtbf)",
            "mtbf mttf meantimebetweenfailures timebetweenfailures workbetweenfailures"),
    REPAIR_TIME("repairTime", "Repair time", "repairtime repair mttr meantimetorepair meanrepairtime reparaturzeit"),
    SETTING("setting", "Setting", "setting"),
    VALUE("value", "Its value", "value");

    /** The word for a column or a sheet that is left out. */
    public static final String IGNORE = "ignore";

    private static final Map<String, Map<Meaning, Integer>> RANKS = new HashMap<>();

    static {
        for (Meaning meaning : values()) {
            String[] tiers = meaning.headings.split("\\|", -1);
            for (int tier = 0; tier < tiers.length; tier++) {
                for (String heading : tiers[tier].strip().split("\\s+", -1)) {
                    RANKS.computeIfAbsent(heading, key -> new EnumMap<>(Meaning.class))
                            .put(meaning, tier);
                }
            }
        }
    }

    private final String key;
    private final String label;
    private final String headings;

    Meaning(String key, String label, String headings) {
        this.key = key;
        this.label = label;
        this.headings = headings;
    }

    /** What this heading may mean, each with its rank: 0 is the likeliest. */
    static Map<Meaning, Integer> of(String heading) {
        return RANKS.getOrDefault(heading, Map.of());
    }

    public static Optional<Meaning> withKey(@Nullable String key) {
        return Stream.of(values()).filter(meaning -> meaning.key.equals(key)).findFirst();
    }

    /** The meanings, and the word for none. */
    public static List<String> keys() {
        return Stream.concat(Stream.of(values()).map(Meaning::key), Stream.of(IGNORE))
                .toList();
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Whether it is measured in the shop's unit of time. */
    boolean isTimed() {
        return EnumSet.of(TIME, PIECE_TIME, SETUP, SD, RELEASE, DUE, MTBF, REPAIR_TIME)
                .contains(this);
    }

    boolean isNumeric() {
        return isTimed() || this == WEIGHT || this == QUANTITY || this == MACHINES;
    }

    /** A matrix has a column of these for each step. */
    boolean mayRepeat() {
        return this == MACHINE || this == TIME;
    }
}
