package org.rivalry.importers.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A growing column of text in little memory: dictionary-encoded, at two bytes a cell, while there
 * are few distinct values, and then as concatenated text with offsets.
 */
public final class CellStore {
  private static final int MOST_DISTINCT = 4096;
  private static final int BLOCK = 4096;

  private final Map<String, Character> codes = new HashMap<>();
  private final List<String> distinct = new ArrayList<>();
  private final List<char[]> codeBlocks = new ArrayList<>();
  private final List<String> textBlocks = new ArrayList<>();
  private final List<int[]> endBlocks = new ArrayList<>();
  private final StringBuilder openBlock = new StringBuilder();
  private char code;
  private int coded;
  private int packed;

  public void add(String cell) {
    if (distinct.size() < MOST_DISTINCT) {
      addCode(cell);
      return;
    }
    if (packed % BLOCK == 0) {
      endBlocks.add(new int[BLOCK]);
    }
    endBlocks.get(packed / BLOCK)[packed % BLOCK] = openBlock.append(cell).length();
    if (++packed % BLOCK == 0) {
      textBlocks.add(openBlock.toString());
      openBlock.setLength(0);
    }
  }

  public String get(int row) {
    if (row < coded) {
      return distinct.get(codeBlocks.get(row / BLOCK)[row % BLOCK]);
    }
    int block = (row - coded) / BLOCK;
    int index = (row - coded) % BLOCK;
    int[] ends = endBlocks.get(block);
    int start = index == 0 ? 0 : ends[index - 1];
    return block < textBlocks.size()
        ? textBlocks.get(block).substring(start, ends[index])
        : openBlock.substring(start, ends[index]);
  }

  private void addCode(String cell) {
    // Most columns mostly repeat the cell above, and comparing is quicker than hashing.
    if (coded == 0 || !cell.equals(distinct.get(code))) {
      code = codes.computeIfAbsent(cell, first -> (char) distinct.size());
    }
    if (code == distinct.size()) {
      distinct.add(cell);
    }
    if (coded % BLOCK == 0) {
      codeBlocks.add(new char[BLOCK]);
    }
    codeBlocks.get(coded / BLOCK)[coded++ % BLOCK] = code;
  }
}
