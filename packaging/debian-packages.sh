# shellcheck shell=bash disable=SC2034
# The system packages that the window and its tests need on Debian and Ubuntu.
window_packages=(libgtk-3-0 libgl1 libgl1-mesa-dri libglx-mesa0 libxtst6 libxxf86vm1 fonts-dejavu-core)
test_packages=(xvfb xauth x11-utils)

# Installs those of the named packages that are missing, and says so. Does nothing without apt.
install_missing() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
  local package known missing=() as_root=()
  # Newer releases add "t64" to some names.
  known=$(dpkg-query --show --showformat='${db:Status-Abbrev}${Package};' "$@" "${@/%/t64}" 2>/dev/null) || true
  for package in "$@"; do
    [[ $known == *"i $package;"* || $known == *"i ${package}t64;"* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing missing system packages: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2 || true
  if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >&2; then
    echo "That failed. Ask an administrator to run: apt-get install ${missing[*]}" >&2
    return 1
  fi
}
