({shouldDeps: [{block: 'a', elems: 'e'}, 'c_m_v']})
