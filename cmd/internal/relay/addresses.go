package relay

import (
	"cmp"
	"net"
	"net/netip"
	"slices"
	"strings"
)

// URLs returns the addresses at which others may reach a listener, likeliest first. For one that is
// bound to every interface it lists them, which sends nothing. With no network it gives loopback's.
func URLs(bound *net.TCPAddr) []string {
	at := bound.AddrPort()
	hosts := []netip.Addr{at.Addr().Unmap()}
	if hosts[0].IsUnspecified() {
		hosts = usable(interfaceAddresses())
	}
	var urls []string
	for _, host := range hosts {
		urls = append(urls, "http://"+netip.AddrPortFrom(host, at.Port()).String()+"/")
	}
	return urls
}

type interfaceAddress struct {
	name string
	ip   netip.Addr
}

func interfaceAddresses() (found []interfaceAddress) {
	interfaces, _ := net.Interfaces() // a list that cannot be had is as good as an empty one
	for _, i := range interfaces {
		if i.Flags&net.FlagUp == 0 || i.Flags&net.FlagRunning == 0 {
			continue
		}
		addresses, _ := i.Addrs()
		for _, address := range addresses {
			if prefix, err := netip.ParsePrefix(address.String()); err == nil {
				found = append(found, interfaceAddress{i.Name, prefix.Addr()})
			}
		}
	}
	return found
}

// usable puts a home or hotspot network first, and those of containers, virtual machines and VPNs last.
// IPv6 is too long to type, so it serves only where there is nothing else.
func usable(all []interfaceAddress) (hosts []netip.Addr) {
	all = slices.DeleteFunc(all, func(a interfaceAddress) bool { return !a.ip.IsGlobalUnicast() })
	if slices.ContainsFunc(all, func(a interfaceAddress) bool { return a.ip.Is4() && !a.isVirtual() }) {
		all = slices.DeleteFunc(all, func(a interfaceAddress) bool { return !a.ip.Is4() })
	}
	rank := func(a interfaceAddress) int {
		switch {
		case a.isVirtual():
			return 2
		case !a.ip.IsPrivate():
			return 1
		}
		return 0
	}
	slices.SortStableFunc(all, func(a, b interfaceAddress) int { return cmp.Compare(rank(a), rank(b)) })
	for _, a := range all {
		hosts = append(hosts, a.ip)
	}
	if hosts == nil {
		return []netip.Addr{netip.AddrFrom4([4]byte{127, 0, 0, 1})}
	}
	return hosts
}

func (a interfaceAddress) isVirtual() bool {
	const prefixes = "docker br- veth virbr vmnet vmware vbox virtualbox lxc lxd podman tun tap utun wg tailscale zt"
	return slices.ContainsFunc(strings.Fields(prefixes), func(p string) bool { return strings.HasPrefix(strings.ToLower(a.name), p) })
}
