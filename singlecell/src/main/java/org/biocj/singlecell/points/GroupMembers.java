package org.biocj.singlecell.points;

import java.util.Arrays;

/** Turns each item's group into each group's items. */
public final class GroupMembers {
    private GroupMembers() {}

    /** For each group, the positions at which it occurs, in order. */
    public static int[][] of(int[] groups, int groupCount) {
        int[] sizes = new int[groupCount];
        for (int group : groups) {
            sizes[group]++;
        }
        int[][] members = new int[groupCount][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int i = groups.length - 1; i >= 0; i--) {
            members[groups[i]][--sizes[groups[i]]] = i;
        }
        return members;
    }
}
