/** What subsets and combines do to the slots that no mapping models. Start at {@code UnclaimedParts} and {@code RuleTable}. */
package org.biocj.rds.edits;
