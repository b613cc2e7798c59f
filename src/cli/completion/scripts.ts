// Each script asks `toolroll __complete`, so it never goes out of date. The first line of the answer says whether to
// offer files, folders or only the words that follow, each with a tab and what it means.

const BASH = `_toolroll() {
  local kind word
  COMPREPLY=()
  {
    read -r kind
    while IFS=$'\\t' read -r word _; do printf -v word %q "$word"; COMPREPLY+=("$word"); done
  } < <(toolroll __complete bash "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
  case $kind in
    files) compopt -o default ;;
    folders) compopt -o dirnames ;;
  esac
}
complete -F _toolroll toolroll
`;

const ZSH = `#compdef toolroll
_toolroll() {
  local -a answer candidates
  local line
  answer=("\${(@f)$(toolroll __complete zsh "\${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)}")
  compset -P 1 '--*='
  case $answer[1] in
    files) _files ;;
    folders) _files -/ ;;
    *)
      for line in "\${(@)answer[2,-1]}"; do candidates+=("\${\${line//:/\\\\:}/$'\\t'/:}"); done
      _describe toolroll candidates
      ;;
  esac
}
if [[ $funcstack[1] == _toolroll ]]; then _toolroll "$@"; else compdef _toolroll toolroll; fi
`;

const FISH = `function __toolroll_complete
    set -l current (commandline -ct)
    set -l words (commandline -opc)
    set -l answer (toolroll __complete fish $words[2..] "$current" 2>/dev/null)
    set -l flag (string match -r -- '^--[^=]+=' "$current")
    set -l value (string replace -r -- '^--[^=]+=' '' "$current")
    set -l found $answer[2..]
    switch "$answer[1]"
        case files
            set found (complete -C "'' $value")
        case folders
            set found (__fish_complete_directories "$value" '')
    end
    string join \\n -- "$flag"$found
end
complete -c toolroll -f -a '(__toolroll_complete)'
`;

export const SCRIPTS: ReadonlyMap<string, string> = new Map([
  ['bash', BASH],
  ['zsh', ZSH],
  ['fish', FISH],
]);
