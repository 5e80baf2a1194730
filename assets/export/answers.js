// Compares typed values with the answers that numstep has judged. It works nothing out itself.
const answers = (() => {
  const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
  const plain = (typed) => typed.trim().replace(/[−–]/g, "-").replace(/^\((.*)\)$/, "$1");

  // Gives [numerator, denominator] for 7, 1.5, 1,5, 3/2 or 1 1/2, and else nothing.
  function fraction(typed) {
    const parts = plain(typed).match(/^([-+]?)\s*(?:(\d+)(?:[.,](\d+))?|(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+))$/);
    if (!parts) return undefined;
    const [, sign, whole, decimals = "", mixed = "0", above, below] = parts;
    const denominator = whole ? 10n ** BigInt(decimals.length) : BigInt(below);
    const size = whole ? BigInt(whole + decimals) : BigInt(mixed) * denominator + BigInt(above);
    return denominator === 0n ? undefined : [sign === "-" ? -size : size, denominator];
  }

  function spelledNumber([above, below], places) {
    if (places === null) return `${above / gcd(above, below)}/${below / gcd(above, below)}`;
    const size = (2n * (above < 0n ? -above : above) * 10n ** BigInt(places) + below) / (2n * below);
    return `${above < 0n ? -size : size}`;
  }

  // Spaces, multiplication signs and the order of the terms do not matter.
  function spelledTerm(typed) {
    const raised = (digits) => `^${digits.normalize("NFKC")}`;
    const bare = plain(typed).replace(/[⁰¹²³⁴-⁹]+/g, raised).replace(/[\s*·]/g, "").toLowerCase();
    return (/^[-+]/.test(bare) ? bare : `+${bare}`).split(/(?=[-+])/).sort().join("");
  }

  function spelled(question, values, places) {
    if (values.some((value) => value.trim() === "")) return undefined;
    if (!question.asksForNumbers) return values.map(spelledTerm).join(";");
    const numbers = values.map(fraction);
    return numbers.includes(undefined) ? undefined : numbers.map((it) => spelledNumber(it, places)).join(";");
  }

  // Gives the outcome, or else "unreadable", "places" or "unknown".
  function judge(question, values) {
    const given = spelled(question, values, question.places);
    if (given === undefined) return "unreadable";
    const isGiven = (answer) => spelled(question, answer.split(";"), question.places) === given;
    const outcome = question.outcomes.find(({ answers }) => answers.some(isGiven));
    if (outcome) return outcome;
    const places = values[0].trim().split(/[.,]/)[1]?.length;
    const right = question.outcomes[0].answers[0].split(";");
    const isShort = places < question.places && spelled(question, right, places) === spelled(question, values, places);
    return isShort ? "places" : "unknown";
  }

  return { judge };
})();
