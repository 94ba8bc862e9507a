package in.casmail.parser.internal.pdf;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Which optional-content groups are read. */
final class Layers {
    private final Set<COSBase> switched = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean offByDefault;

    Layers(COSDictionary catalog) {
        COSDictionary properties = catalog.getCOSDictionary(COSName.OCPROPERTIES);
        COSDictionary defaults = properties == null ? null : properties.getCOSDictionary(COSName.D);
        offByDefault = defaults != null && "OFF".equals(defaults.getNameAsString(COSName.BASE_STATE));
        if (defaults != null) {
            switched.addAll(Streams.elementsOf(defaults.getDictionaryObject(offByDefault ? COSName.ON : COSName.OFF)));
        }
    }

    /** Whether content marked with this group, or with this membership of groups, is left out. */
    boolean hides(COSDictionary groupOrMembership) {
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
            case "HINDI" -> true;
            default -> offByDefault != switched.contains(group);
        };
    }
}
