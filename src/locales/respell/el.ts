import { fromLatin } from './fromLatin.js';
import { switchLayout } from './switchLayout.js';

const KEYS = 'qwertyuiopasdfghjklzxcvbnmQ';
const LAYOUT = ';ςερτυθιοπασδφγηξκλζχψωβνμ:';

/** The dead keys that put an accent on the next vowel. The ranker does without accents. */
const DEAD_KEYS = /[;:](?=[aehiovy])/gi;

/** ELOT 743, the classical spellings, and Greeklish, which goes by a letter's sound, its shape or its key. */
const LATIN = `th:θ,τη [ck]h:χ,κη ph:φ ps:ψ ks:ξ,κσ dh:δ gh:γ 8(?=[a-z]):θ 3(?=[a-z]):ξ
  m[bp]:μπ,μβ nd:ντ,νδ n[gk]:γκ,γγ,νγκ gk:γκ
  o[uy]:ου a[uy]:αυ,αου e[uy]:ευ av:αβ,αυ af:αφ,αυ ev:ευ,εβ ef:ευ,εφ ai:αι ei:ει oi:οι e\u0304:η o\u0304|w:ω
  i:ι,η,υ,ει,οι o:ο,ω e:ε,αι,η u:υ,ου,θ y(?=[aeiou]):γ,υ,γι y:υ,ι h:η,χ x:χ,ξ b:μπ,β d:δ,ντ g:γ,γκ,γγ v:β,ω j:τζ,ξ c:κ,χ,ψ
  t$:τ,θ p$:π,ψ a:α f:φ k|q:κ l:λ m:μ n:ν p:π r:ρ s:σ t:τ z:ζ`;

export function respell(query: string): string[] {
  const text = query.normalize('NFD').replace(DEAD_KEYS, '');
  return [...switchLayout(text, LAYOUT, KEYS), ...fromLatin(text, LATIN)];
}
