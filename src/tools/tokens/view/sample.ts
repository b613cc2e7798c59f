export const SAMPLE_PROMPT = `You are a careful reviewer. Explain what this function does, then list its edge cases.

function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}

Answer in English, Japanese (日本語で答えてください) and German (Donaudampfschifffahrt).
Order 1234567890 ships on 2026-03-14. 🚀 👩‍💻
<|endoftext|> is counted as plain text.`;
