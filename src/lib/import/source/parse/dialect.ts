/** The few things about a text's language that change how it is cut up, or what it means. */
export interface Dialect {
  lisp: boolean;
  python: boolean;
  calculator: boolean;
  /** BASIC or Fortran. They take X and x for one name, as Lisp does. */
  basic: boolean;
  /** It has C's grammar: no tuples, no chains of comparisons, and cases that fall through. */
  curly: boolean;
  /** Every loop is closed by "end". */
  ended: boolean;
  /** It is typed as C is: 1/2 is 0, and a parameter may be a pointer. */
  typed: boolean;
  /** The index of a list's first item. */
  firstIndex: number;
  /** What a function assigns to is its own, as in Python and R. */
  localByDefault: boolean;
  /** Every declaration is for its own block only. */
  blockScopes: boolean;
  /** A matrix's * is not its product. */
  timesIsItemwise: boolean;
  /** A bare randint is NumPy's. */
  numpyRandom: boolean;
}

const PYTHON =
  /^[ \t]{0,80}(def \w+\(|elif\b|import (random|numpy|math|turtle|matplotlib)|from [\w.]+ import|for .{1,40} in range\()/m;

export function dialectOf(text: string): Dialect {
  const has = (pattern: RegExp): boolean => pattern.test(text);
  const lisp = has(/^[ \t]{0,80}\((def[\w-]*|let\*?|set[qf]|ns|lambda|cond)\s|#2A\(/m);
  const [python, calculator] = [has(PYTHON), has(/Ran#|(→|->)Mat |ViewWindow/)];
  const isOther = !lisp && !python;
  return {
    lisp,
    python,
    calculator,
    basic: !lisp && has(/\b(THEN|RND|Rnd|DIM|Dim|DATA|End If|end do)\b/),
    curly: isOther && has(/\b(if|for|while|switch) ?\(.{0,200}\)\s{0,99}\{/) && !has(/\bfunc /),
    ended: isOther && has(/^[ \t]{0,80}end$/m) && !has(/\bbegin\b/i),
    typed: isOther && has(/\b(int|double|float)[ []{1,9}[\w\]].{0,200}[=;]/),
    firstIndex: calculator || (has(/<-|_\] ?:=|\b(end|byrow|nrow|runif)\b/) && !python && !has(/\[0[\],]/)) ? 1 : 0,
    localByDefault: python || has(/<- ?function/),
    blockScopes: !python && !has(/\bvar\b/),
    timesIsItemwise: python ? !has(/\bmat(rix)?\(/) : has(/<- ?function|%\*%/),
    numpyRandom: has(/from (numpy\.random|pylab) import|from numpy import.{0,80}(random|\*)/),
  };
}
