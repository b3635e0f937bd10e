step: {$type: number, $value: 8, $extensions: {com.figma.variableId: 'VariableID:1:1', com.figma.scopes: [GAP]}}
gap: {$type: number, $value: 8, $extensions: {com.figma.scopes: [GAP], com.figma.aliasData: {targetVariableName: step}}}
face: {$type: string, $value: Exo 2, $extensions: {com.figma.scopes: [FONT_FAMILY]}}
veil: {$type: number, $value: 50, $extensions: {com.figma.scopes: [OPACITY]}}
label: {$type: string, $value: Save, $extensions: {com.figma.scopes: [TEXT_CONTENT]}}
paper: {$type: color, $value: '#fff', $extensions: {mode: {dark: '#000'}}}
$extensions: {com.figma.modeName: Light}
