package in.casmail.parser.internal.pdf;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Which optional-content groups are read. */
final class Layers {
    private static final int MAX_REMEMBERED = 64;

    private final Budget budget;
    private final IdentityHashMap<COSDictionary, Boolean> hidden = new IdentityHashMap<>();
    private final Set<COSBase> switched = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean offByDefault;

    Layers(COSDictionary catalog, Budget budget) {
        this.budget = budget;
        COSDictionary properties = catalog.getCOSDictionary(COSName.OCPROPERTIES);
        COSDictionary defaults = properties == null ? null : properties.getCOSDictionary(COSName.D);
        offByDefault = defaults != null && "OFF".equals(defaults.getNameAsString(COSName.BASE_STATE));
        if (defaults != null) {
            switched.addAll(Streams.elementsOf(defaults.getDictionaryObject(offByDefault ? COSName.ON : COSName.OFF)));
        }
    }

    /** Whether content marked with this group, or with this membership of groups, is left out. */
    boolean hides(COSDictionary groupOrMembership) {
        Boolean known = hidden.get(groupOrMembership);
        if (known == null) {
            COSArray expression = groupOrMembership.getCOSArray(COSName.VE);
            known = expression == null ? hidesByPolicy(groupOrMembership) : !holds(expression);
            if (hidden.size() < MAX_REMEMBERED) {
                hidden.put(groupOrMembership, known);
            }
        }
        return known;
    }

    /** A visibility expression is a group, or {@code And}, {@code Or} or {@code Not} with further expressions. */
    private boolean holds(COSBase expression) {
        budget.step();
        if (expression instanceof COSDictionary group) {
            return !isOff(group);
        }
        List<COSBase> parts = Streams.elementsOf(expression);
        if (parts.size() < 2 || !(parts.get(0) instanceof COSName operator)) {
            return true;
        }
        Stream<COSBase> operands = parts.stream().skip(1);
        return switch (operator.getName()) {
            case "And" -> operands.allMatch(this::holds);
            case "Not" -> operands.noneMatch(this::holds);
            default -> operands.anyMatch(this::holds);
        };
    }

    private boolean hidesByPolicy(COSDictionary groupOrMembership) {
        List<COSBase> groups = Streams.elementsOf(groupOrMembership.getDictionaryObject(COSName.OCGS));
        if (groups.isEmpty()) {
            return isOff(groupOrMembership);
        }
        int off = 0;
        for (COSBase group : groups) {
            off += group instanceof COSDictionary dictionary && isOff(dictionary) ? 1 : 0;
        }
        return switch (groupOrMembership.getNameAsString(COSName.P, "AnyOn")) {
            case "AllOn" -> off > 0;
            case "AnyOff" -> off == 0;
            case "AllOff" -> off < groups.size();
            default -> off == groups.size();
        };
    }

    /** A reader can switch language and save the file, so a language's name counts for more than its state. */
    private boolean isOff(COSDictionary group) {
        return switch (group.getString(COSName.NAME, "").strip().toUpperCase(Locale.ROOT)) {
            case "ENGLISH" -> false;
            case "HINDI", "WATERMARK" -> true;
            default -> offByDefault != switched.contains(group) || isOffOnScreen(group);
        };
    }

    /** Such as a notice that appears only in print. */
    private static boolean isOffOnScreen(COSDictionary group) {
        return group.getDictionaryObject(COSName.USAGE) instanceof COSDictionary usage
                && usage.getDictionaryObject(COSName.VIEW) instanceof COSDictionary view
                && "OFF".equals(view.getNameAsString(COSName.VIEW_STATE));
    }
}
